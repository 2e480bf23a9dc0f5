#include "outcome.h"

#include "base/text.h"

static char trying[256];

void now_trying(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(trying, sizeof trying, format, arguments);
  va_end(arguments);
}

void fail_check(const char *condition, const char *file, int line) {
  fprintf(stderr, "%s:%d: %s does not hold for %s\n", file, line, condition, trying);
  abort();
}

static void check_message(const char *message) {
  tq_text text = {message, 0, (int32_t)strlen(message), TQ_UTF8};
  CHECK(text.end > 0);
  for (int32_t at = 0; at < text.end;) {
    char again[4];
    int32_t begin = at, c = tq_decode(&text, &at);
    CHECK(c >= ' ' && (c < 0x7F || c > 0x9F));
    CHECK(tq_encode(again, c) - again == at - begin);
    CHECK(memcmp(again, message + begin, (size_t)(at - begin)) == 0);
  }
}

Outcome outcome_of(const tq_context *context) {
  Outcome outcome = {context->error, .length = tq_output_length(context)};
  if (outcome.error.code != TQ_OK) {
    check_message(outcome.error.message);
    CHECK(outcome.length == 0);
  }
  outcome.bytes = malloc(outcome.length ? outcome.length : 1);
  CHECK(outcome.bytes);
  if (outcome.length) memcpy(outcome.bytes, tq_output(context), outcome.length);
  return outcome;
}

void free_outcome(Outcome *outcome) { free(outcome->bytes); }

void check_same(const Outcome *found, const Outcome *expected) {
  const tq_error *a = &found->error, *b = &expected->error;
  bool same_error = a->code == b->code && a->line == b->line && a->column == b->column &&
                    a->operation == b->operation;
  if (!same_error) fprintf(stderr, "found: %s\nexpected: %s\n", a->message, b->message);
  CHECK(same_error);
  CHECK(found->length == expected->length);
  CHECK(memcmp(found->bytes, expected->bytes, found->length) == 0);
}

void check_empty_and_destroy(tq_context *context) {
  tq_call_begin(context);
  CHECK(context->ledger.held == 0);
  tq_context_destroy(context);
}

const char *algorithm_at(const tq_question *question, int32_t index) {
  if (index == 0) return "auto";
  return question->algorithms[index - 1] ? question->algorithms[index - 1]->id : NULL;
}

int32_t problem_count(void) {
  int32_t count = 0;
  while (tq_problem_at(count)) count++;
  return count;
}
