// Every algorithm of every problem gives what naive gives, with the sanitizers watching.
#include "harness/play.h"
#include "harness/texts.h"
#include "judge/generate/shapes.h"

static const struct {
  int32_t size, queries;
} SIZES[] = {{1, 2}, {2, 0}, {3, 5}, {17, 60}, {64, 64}, {65, 9}, {700, 30}};

enum { SCRIPTS = 60 };

// A text of several buffers and many pieces. Being clean, it must never need tq_solve.
static void check_long_stream(tq_context *context, const tq_problem *problem) {
  Outcome text = generate(context, problem, "random", 1500, 40000, 1);
  tq_solve(context, problem->id, "auto", text.bytes, text.length);
  Outcome whole = outcome_of(context);
  Outcome streamed = solve_streamed(context, problem->id, "auto", text.bytes, text.length);
  CHECK(streamed.error.code == TQ_OK);
  check_same(&streamed, &whole);
  free_outcome(&streamed);
  free_outcome(&whole);
  free_outcome(&text);
}

int main(void) {
  tq_context *context = tq_context_create();
  uint32_t inputs = 0;
  for (int32_t p = 0; p < problem_count(); p++) {
    const tq_problem *problem = tq_problem_at(p);
    for (const tq_shape *shape = tq_shapes; shape->name; shape++) {
      if (!tq_shape_suits(shape, problem->question->structure)) continue;
      for (int32_t i = 0; i < TQ_COUNT_OF(SIZES); i++) {
        Outcome text =
            generate(context, problem, shape->name, SIZES[i].size, SIZES[i].queries, ++inputs);
        Outcome answers = solve_every_way(context, problem, text.bytes, text.length);
        CHECK(answers.error.code == TQ_OK);
        free_outcome(&answers);
        free_outcome(&text);
      }
    }
    check_long_stream(context, problem);
    for (int32_t i = 0; i < SCRIPTS && is_first_of_its_question(problem); i++)
      play((Script){{.random = {++inputs}}, problem->question, .steps = 8});
  }
  check_empty_and_destroy(context);
  printf("%u inputs\n", inputs);
  return 0;
}
