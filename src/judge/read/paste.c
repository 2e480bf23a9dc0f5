// Reads a whole paste: finds its data, keeps its output, and on refusal looks for its real problem.
#include "base/context.h"
#include "judge/read/reader.h"
#include "judge/scan/frame.h"

// Trying every format reads a text some ten times over, which would hold up a larger one's refusal.
enum { MOST_BYTES_TO_FIT = 16 << 20, MOST_SLOW_BYTES = 16 << 20, MOST_BYTES_TO_ANSWER = 1 << 20 };

// Several formats share a grammar. The message names a few, and tq_error_fit has them all.
enum { MOST_FITS_NAMED = 3 };

// `text` is NULL if a stream is to bring it.
static tq_reader *new_reader(tq_arena *arena, const char *text, size_t length) {
  if (length > TQ_MOST_TEXT_BYTES)
    tq_fail(arena->error, TQ_LIMIT, "the input is longer than the limit of 256 MiB");
  tq_reader *reader = tq_new(arena, tq_reader, 1);
  if (!reader) return NULL;
  reader->arena = arena;
  reader->quiet = reader->defers_operations = false;
  reader->scanner.stream = NULL;
  reader->scanner.slow_bytes = 0;
  reader->scanner.text = tq_open_text(text, text ? (int32_t)length : 0);
  return reader;
}

static bool check_structure(void *user, tq_case *test_case, int32_t number) {
  (void)number;
  const tq_reader *reader = user;
  return tq_prepare(reader->arena, reader->problem->question->structure, &test_case->input);
}

bool tq_check_text(tq_arena *arena, const tq_problem *problem, const char *text, size_t length) {
  tq_reader *reader = new_reader(arena, text, length);
  if (!reader) return false;
  reader->quiet = true;
  return tq_read_cases(reader, problem, 0, check_structure, reader);
}

static bool check_case(void *user, tq_case *test_case, int32_t number) {
  const tq_reader *reader = user;
  tq_arena *arena = reader->arena;
  const tq_question *question = reader->problem->question;
  if (!check_structure(user, test_case, number)) return false;
  // Only answering tells whether masked vertices, and ranks on a path, are in range.
  bool checked_late = question->asks == TQ_MASKED_PAIR || question->asks == TQ_PAIR_RANK;
  if (!checked_late || reader->scanner.text.end > MOST_BYTES_TO_ANSWER) return true;

  const tq_algorithm *algorithm = question->choose(&test_case->input, &test_case->batch);
  int64_t *answers = tq_new(arena, int64_t, test_case->batch.count);
  void *index = answers ? algorithm->build(arena, &test_case->input) : NULL;
  return index && algorithm->answer(arena, index, &test_case->batch, answers);
}

static void find_fits(tq_context *context, tq_reader *reader, int32_t data_at) {
  const tq_problem *chosen = reader->problem, *other;
  tq_error error;
  tq_arena arena = {.error = &error, .ledger = &context->ledger};
  reader->arena = &arena;
  reader->quiet = true;
  for (int32_t i = 0; (other = tq_problem_at(i)) && context->fit_count < TQ_MOST_FITS; i++) {
    if (reader->scanner.slow_bytes > MOST_SLOW_BYTES) break;
    tq_error_clear(&error);
    if (other == chosen || !tq_read_cases(reader, other, data_at, check_case, reader)) continue;
    if (context->fit_count < MOST_FITS_NAMED)
      tq_error_append(&context->error, "%s %s", context->fit_count ? "," : "; the input does fit",
                      other->id);
    context->fits[context->fit_count++] = other->id;
  }
  if (context->fit_count > MOST_FITS_NAMED)
    tq_error_append(&context->error, " and %d more", context->fit_count - MOST_FITS_NAMED);
  reader->arena = &context->scratch;
}

static void explain(tq_context *context, tq_reader *reader, int32_t data_at, tq_range heading) {
  tq_text text = reader->scanner.text;
  if (text.end <= MOST_BYTES_TO_FIT) find_fits(context, reader, data_at);
  if (heading.end == 0 || context->fit_count > 0) return;
  // Its number may have been the first of the data.
  text.begin = heading.begin;
  text.end = heading.end;
  tq_error_append(&context->error, "; ");
  tq_error_quote(&context->error, &text);
  tq_error_append(&context->error, " was skipped as a heading");
}

static bool keep_pasted_output(tq_context *context, const tq_reader *reader) {
  if (reader->output_at == TQ_NONE) return true;
  tq_buffer pasted = {.arena = &context->kept};
  tq_copy_pasted_output(&reader->scanner.text, reader->output_at, &pasted);
  if (tq_failed(&context->kept)) return false;
  const tq_stream *stream = reader->scanner.stream;
  context->pasted_output = pasted.bytes;
  context->output_heading_at = (size_t)reader->output_at + (size_t)(stream ? stream->dropped : 0);
  return true;
}

bool tq_read_text(tq_context *context, const tq_problem *problem, const char *text, size_t length,
                  tq_case_user *use, void *user) {
  tq_reader *reader = new_reader(&context->scratch, text, length);
  if (!reader) return false;
  tq_range numbered_heading = {0};
  int32_t data_at = tq_find_data(&reader->scanner.text, &numbered_heading);
  if (tq_read_cases(reader, problem, data_at, use, user))
    return keep_pasted_output(context, reader);
  if (context->error.code <= TQ_STRUCTURE) explain(context, reader, data_at, numbered_heading);
  return false;
}

bool tq_read_stream(tq_context *context, const tq_problem *problem, tq_stream *stream,
                    size_t length, bool defers_operations, tq_case_user *use, void *user) {
  tq_reader *reader = new_reader(&context->scratch, NULL, length);
  if (!reader) return false;
  reader->quiet = true;
  reader->defers_operations = defers_operations;
  reader->scanner.stream = stream;
  stream->unread = (int32_t)length;
  tq_text *text = &reader->scanner.text;
  *text = tq_open_stream(stream);

  tq_range numbered_heading;
  if (text->end - tq_find_data(text, &numbered_heading) < TQ_STREAM_MARGIN)
    tq_take_in_rest(stream, text); // the headings may go on
  return tq_read_cases(reader, problem, tq_find_data(text, &numbered_heading), use, user) &&
         keep_pasted_output(context, reader);
}

const char *tq_error_fit(const tq_context *context, int32_t index) {
  return index >= 0 && index < context->fit_count ? context->fits[index] : NULL;
}

const char *tq_pasted_output(const tq_context *context) { return context->pasted_output; }

size_t tq_output_heading_at(const tq_context *context) { return context->output_heading_at; }
