// Text in, text out: read each case, answer it, write the answers.
#include "base/context.h"
#include "judge/read/reader.h"

// So many operations, their answers and their text stay in the cache from reading to writing.
enum { PIECE = 4096 };

typedef struct {
  tq_context *context;
  const tq_problem *problem;
  const tq_algorithm *wanted; // NULL for auto
  int64_t largest_case;       // auto chooses for each case, and reports its choice for this one
  // For the case in hand.
  const tq_algorithm *algorithm;
  void *index;
} Solving;

static void write_heading(const Solving *solving, int32_t case_number) {
  if (solving->problem->output != TQ_NUMBERED_CASES) return;
  tq_buffer *output = &solving->context->output;
  tq_write_string(output, "Case ");
  tq_write_number(output, case_number, ':');
  tq_write_line_end(output);
}

static void write_answers(const Solving *solving, const tq_case *test_case, int64_t *answers) {
  int32_t count = test_case->batch.ask_count;
  if (solving->problem->question->answers_vertices && test_case->input.graph.first_vertex)
    for (int32_t i = 0; i < count; i++) answers[i] += answers[i] != TQ_NONE;
  tq_write_numbers(&solving->context->output, answers, count,
                   solving->problem->output == TQ_ONE_LINE ? ' ' : '\n');
  tq_lap(solving->context, TQ_WRITE);
}

// Builds what the algorithm needs of the graph. NULL on failure.
static const tq_algorithm *prepare_and_pick(const Solving *solving, tq_case *test_case) {
  const tq_question *question = solving->problem->question;
  const tq_algorithm *wanted = solving->wanted, *direct = question->for_parent_lists;
  tq_input *input = &test_case->input;
  if (direct && input->graph.lists_parents && (!wanted || wanted == direct)) {
    wanted = tq_pick_algorithm(question, direct, input, &test_case->batch);
    if (wanted == direct) return direct;
  }
  if (!tq_prepare(&solving->context->scratch, question->structure, input)) return NULL;
  return tq_pick_algorithm(question, wanted, input, &test_case->batch);
}

static bool build_index(Solving *solving, tq_case *test_case) {
  tq_input *input = &test_case->input;
  solving->algorithm = prepare_and_pick(solving, test_case);
  if (!solving->algorithm) return false;
  int64_t size = (int64_t)input->graph.vertex_count + test_case->batch.count + input->still_to_come;
  if (solving->algorithm == solving->problem->question->wide)
    size = INT64_MAX; // a stand-in is reported, however small its case
  if (size > solving->largest_case) {
    solving->largest_case = size;
    solving->context->algorithm = solving->algorithm->id;
  }
  solving->index = solving->algorithm->build(&solving->context->scratch, input);
  tq_lap(solving->context, TQ_BUILD);
  return solving->index;
}

static bool answer_batch(const Solving *solving, const tq_batch *batch, int64_t *answers) {
  tq_arena *arena = &solving->context->scratch;
  bool answered = solving->algorithm->answer(arena, solving->index, batch, answers);
  tq_lap(solving->context, TQ_QUERY);
  return answered;
}

static void solve_whole(Solving *solving, tq_case *test_case) {
  tq_arena *arena = &solving->context->scratch;
  tq_lap(solving->context, TQ_PARSE);
  int64_t *answers = tq_new(arena, int64_t, test_case->batch.ask_count);
  tq_mark before_index = tq_arena_mark(arena);
  if (!answers || !build_index(solving, test_case) ||
      !answer_batch(solving, &test_case->batch, answers))
    return;
  tq_arena_rewind(arena, before_index); // so that the output reuses that memory
  write_answers(solving, test_case, answers);
}

static bool read_piece(const Solving *solving, tq_case *test_case) {
  int32_t *left = &test_case->input.still_to_come;
  *left -= test_case->batch.count = tq_min(PIECE, *left);
  bool read = tq_read_operations(test_case->reader, test_case);
  tq_lap(solving->context, TQ_PARSE);
  return read;
}

// A later piece may bring numbers that are too large for the algorithm that has begun.
static bool algorithm_still_suits(const Solving *solving, tq_case *test_case) {
  return tq_pick_algorithm(solving->problem->question, solving->algorithm, &test_case->input,
                           &test_case->batch) == solving->algorithm ||
         tq_fail(&solving->context->error, TQ_LIMIT, "the numbers have outgrown the algorithm");
}

// The index has taken in the edges and values, so the output can reuse their memory. They go in the
// order in which they were read: otherwise the empty block left by one would split the free space.
static bool free_edges_and_values(tq_arena *arena, tq_input *input) {
  tq_free_early(arena, input->values);
  tq_free_early(arena, input->graph.edges);
  input->values = NULL;
  input->graph.edges = NULL;
  return !tq_failed(arena);
}

static void solve_in_pieces(Solving *solving, tq_case *test_case) {
  tq_arena *arena = &solving->context->scratch;
  tq_buffer *output = &solving->context->output;
  int64_t *answers = tq_new(arena, int64_t, PIECE);
  size_t written_before = output->length;
  if (!answers || !read_piece(solving, test_case) || !build_index(solving, test_case) ||
      !free_edges_and_values(arena, &test_case->input) ||
      !answer_batch(solving, &test_case->batch, answers))
    return;
  write_answers(solving, test_case, answers);
  // Room for the rest if it is like the first piece, and an eighth more. Answers are seldom twice
  // as long as their queries, so that caps the guess.
  int64_t pieces_left = test_case->input.still_to_come / PIECE + 1;
  int64_t guess = (int64_t)(output->length - written_before) * 9 / 8 * pieces_left;
  tq_buffer_reserve(output, (size_t)tq_min64(guess, 2 * (int64_t)tq_bytes_left(test_case->reader)));

  for (tq_mark mark = tq_arena_mark(arena); test_case->input.still_to_come > 0;) {
    if (!read_piece(solving, test_case) || !algorithm_still_suits(solving, test_case) ||
        !answer_batch(solving, &test_case->batch, answers))
      return;
    write_answers(solving, test_case, answers);
    tq_arena_rewind(arena, mark);
  }
}

static bool solve_case(void *user, tq_case *test_case, int32_t number) {
  Solving *solving = user;
  write_heading(solving, number);
  if (test_case->input.still_to_come > 0) solve_in_pieces(solving, test_case);
  else solve_whole(solving, test_case);
  if (solving->problem->output == TQ_ONE_LINE) tq_write_line_end(&solving->context->output);
  return !tq_failed(&solving->context->scratch);
}

// False if either id is unknown.
static bool begin(Solving *solving, tq_context *context, const char *problem_id,
                  const char *algorithm_id) {
  tq_call_begin(context);
  *solving = (Solving){context, tq_find_problem(&context->error, problem_id), .largest_case = -1};
  if (!solving->problem) return false;
  const tq_question *question = solving->problem->question;
  if (!tq_find_algorithm(&context->error, question, algorithm_id, &solving->wanted)) return false;
  // With no case to choose for, any algorithm gives the empty output.
  context->algorithm = (solving->wanted ? solving->wanted : question->algorithms[0])->id;
  return true;
}

tq_status tq_solve(tq_context *context, const char *problem_id, const char *algorithm_id,
                   const char *text, size_t length) {
  Solving solving;
  if (begin(&solving, context, problem_id, algorithm_id)) {
    context->ledger.peak = context->ledger.held += length;
    tq_read_text(context, solving.problem, text, length, solve_case, &solving);
    context->ledger.held -= length;
  }
  return tq_call_end(context);
}

tq_status tq_solve_stream(tq_context *context, const char *problem_id, const char *algorithm_id,
                          tq_text_source *source, void *user, size_t length) {
  Solving solving;
  if (!begin(&solving, context, problem_id, algorithm_id)) return tq_call_end(context);
  // A fault at the end of the text must not have to wait for slow answers.
  bool in_pieces = solving.problem->question->answers_in_pieces && !tq_is_naive(solving.wanted);
  tq_stream stream = {source, user, .arena = &context->scratch};
  tq_read_stream(context, solving.problem, &stream, length, in_pieces, solve_case, &solving);
  return tq_call_end(context);
}
