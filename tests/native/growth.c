// Prints each algorithm's steps (base/work.h) on every shape and pattern, at two sizes, beside the
// quantities that stated costs are written in. growth.test.mjs holds them to those costs.
#include "harness/texts.h"
#include "judge/generate/patterns.h"
#include "judge/generate/shapes.h"
#include "judge/read/reader.h"
#include "query/choice/survey.h"
#include "tree/ring.h"

static const int32_t SIZES[] = {2000, 8000};
enum { VERTICES_FOR_A_QUERY = 8 };

typedef struct {
  tq_context *context;
  const tq_problem *problem;
  const char *shape, *pattern;
} Trial;

// The nodes of every path or range, or the balls. Answers are for unmasking.
static int64_t total_size(const tq_question *question, const tq_case *test_case,
                          const int64_t *answers) {
  const tq_batch *batch = &test_case->batch;
  const tq_tree *tree = test_case->input.tree;
  bool masked = question->asks == TQ_MASKED_PAIR;
  int64_t total = 0;
  for (int32_t i = 0; i < batch->count; i++) {
    if (batch->kind[i] != TQ_ASK) continue;
    if (question->asks == TQ_HALF_OPEN_RANGE || question->asks == TQ_BALLS) {
      total += batch->v[i] - batch->u[i];
    } else if (tree && (question->asks == TQ_PAIR || masked)) {
      int64_t u = masked ? (batch->x[i] ^ (i ? answers[i - 1] : 0)) - 1 : batch->u[i];
      total += 1 + tq_distance(tree, tree->node_of[u], tree->node_of[batch->v[i]]);
    }
  }
  return total;
}

static int64_t steps_of(tq_arena *arena, const tq_algorithm *algorithm, const tq_case *test_case,
                        int64_t *answers) {
  tq_mark mark = tq_arena_mark(arena);
  int64_t before = tq_work_done;
  void *index = algorithm->build(arena, &test_case->input);
  CHECK(index && algorithm->answer(arena, index, &test_case->batch, answers));
  tq_arena_rewind(arena, mark);
  return tq_work_done - before;
}

static bool print_case(void *user, tq_case *test_case, int32_t number) {
  if (number > 1) return true;
  const Trial *trial = user;
  const tq_question *question = trial->problem->question;
  tq_arena *arena = &trial->context->scratch;
  tq_input *input = &test_case->input;
  int64_t *answers = tq_new(arena, int64_t, test_case->batch.ask_count);
  CHECK(tq_prepare(arena, question->structure, input));

  printf("{\"problem\":\"%s\",\"input\":\"%s/%s\",\"steps\":{", trial->problem->id, trial->shape,
         trial->pattern);
  for (const tq_algorithm *const *row = question->algorithms; row[1]; row++)
    printf("%s\"%s\":%lld", row == question->algorithms ? "" : ",", (*row)->id,
           (long long)steps_of(arena, *row, test_case, answers));
  printf("},\"n\":%d,\"m\":%d,\"q\":%d,\"height\":%d,\"colours\":%d,\"total\":%lld}\n",
         input->graph.vertex_count, input->graph.edge_count, test_case->batch.count,
         input->tree || input->ring ? tq_height(input) : 0,
         input->colours ? tq_colour_count(input) : 0,
         (long long)total_size(question, test_case, answers));
  return true;
}

static void print_trial(Trial trial) {
  tq_context *context = trial.context;
  for (int32_t i = 0; i < TQ_COUNT_OF(SIZES); i++) {
    now_trying("%s, %s, %s, size %d", trial.problem->id, trial.shape, trial.pattern, SIZES[i]);
    CHECK(tq_generate_with_pattern(context, trial.problem->id, trial.shape, trial.pattern, SIZES[i],
                                   SIZES[i] / VERTICES_FOR_A_QUERY, -1, 1, 1) == TQ_OK);
    Outcome text = outcome_of(context);
    tq_call_begin(context);
    CHECK(tq_read_text(context, trial.problem, text.bytes, text.length, print_case, &trial));
    tq_call_end(context);
    free_outcome(&text);
  }
}

int main(void) {
  tq_context *context = tq_context_create();
  for (int32_t i = 0; i < problem_count(); i++) {
    const tq_problem *problem = tq_problem_at(i);
    for (const tq_shape *shape = tq_shapes; shape->name; shape++)
      for (const tq_pattern *pattern = tq_patterns; pattern->name; pattern++)
        if (tq_shape_suits(shape, problem->question->structure) &&
            tq_pattern_suits(pattern, problem))
          print_trial((Trial){context, problem, shape->name, pattern->name});
  }
  check_empty_and_destroy(context);
  return 0;
}
