// Text in, text out: read each case, answer it, write the answers.
#include "base/context.h"
#include "judge/read/reader.h"

typedef struct {
  tq_context *context;
  const tq_problem *problem;
  const tq_algorithm *algorithm; // NULL for auto
  int64_t largest_case;          // auto chooses for each case, and reports its choice for this one
} Solving;

static void write_answers(tq_buffer *output, tq_output_style style, int32_t case_number,
                          const int64_t *answers, int32_t count) {
  if (style == TQ_NUMBERED_CASES) {
    tq_write_string(output, "Case ");
    tq_write_number(output, case_number, ':');
    tq_write_line_end(output);
  }
  tq_write_numbers(output, answers, count, style == TQ_ONE_LINE ? ' ' : '\n');
  if (style == TQ_ONE_LINE) tq_write_line_end(output);
}

// Builds what the algorithm needs of the graph. NULL on failure.
static const tq_algorithm *prepare_and_pick(const Solving *solving, tq_case *test_case) {
  const tq_question *question = solving->problem->question;
  const tq_algorithm *wanted = solving->algorithm, *direct = question->for_parent_lists;
  tq_input *input = &test_case->input;
  if (direct && input->graph.lists_parents && (!wanted || wanted == direct)) return direct;
  if (!tq_prepare(&solving->context->scratch, question->structure, input)) return NULL;
  return tq_pick_algorithm(question, wanted, input, &test_case->batch);
}

static bool solve_case(void *user, tq_case *test_case, int32_t number) {
  Solving *solving = user;
  tq_context *context = solving->context;
  tq_arena *arena = &context->scratch;
  const tq_question *question = solving->problem->question;
  tq_input *input = &test_case->input;
  const tq_batch *batch = &test_case->batch;
  tq_lap(context, TQ_PARSE);

  int64_t *answers = tq_new(arena, int64_t, batch->ask_count);
  tq_mark before_tree = tq_arena_mark(arena);
  const tq_algorithm *algorithm = answers ? prepare_and_pick(solving, test_case) : NULL;
  if (!algorithm) return false;
  int64_t size = (int64_t)input->graph.vertex_count + batch->count;
  if (algorithm == question->wide)
    size = INT64_MAX; // a stand-in is reported, however small its case
  if (size > solving->largest_case) {
    solving->largest_case = size;
    context->algorithm = algorithm->id;
  }
  void *index = algorithm->build(arena, input);
  if (!index) return false;
  tq_lap(context, TQ_BUILD);

  if (!algorithm->answer(arena, index, batch, answers)) return false;
  tq_arena_rewind(arena, before_tree); // so that the output reuses that memory
  tq_lap(context, TQ_QUERY);

  if (question->answers_vertices && input->graph.first_vertex)
    for (int32_t i = 0; i < batch->ask_count; i++) answers[i] += answers[i] != TQ_NONE;
  write_answers(&context->output, solving->problem->output, number, answers, batch->ask_count);
  tq_lap(context, TQ_WRITE);
  return !tq_failed(arena);
}

tq_status tq_solve(tq_context *context, const char *problem_id, const char *algorithm_id,
                   const char *text, size_t length) {
  tq_call_begin(context);
  tq_hold_text(context, length);
  Solving solving = {context, tq_find_problem(&context->error, problem_id), .largest_case = -1};
  if (solving.problem && tq_find_algorithm(&context->error, solving.problem->question, algorithm_id,
                                           &solving.algorithm)) {
    // With no case to choose for, any algorithm gives the empty output.
    context->algorithm =
        (solving.algorithm ? solving.algorithm : solving.problem->question->algorithms[0])->id;
    tq_read_text(context, solving.problem, text, length, solve_case, &solving);
  }
  return tq_call_end(context);
}

tq_status tq_solve_and_free(tq_context *context, const char *problem_id, const char *algorithm_id,
                            char *text, size_t length) {
  context->given_text = text;
  return tq_solve(context, problem_id, algorithm_id, text, length);
}
