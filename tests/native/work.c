// Prints each algorithm's count of elementary steps (base/work.h) on each shape, as work.txt has
// it.
#include "harness/texts.h"
#include "judge/generate/shapes.h"

enum { SIZE = 1000, MOST_SHAPES = 32 };

static void print_problem(tq_context *context, const tq_problem *problem) {
  Outcome texts[MOST_SHAPES];
  int32_t count = 0;
  printf("\n%-23s", problem->id);
  for (const tq_shape *shape = tq_shapes; shape->name; shape++) {
    if (!tq_shape_suits(shape, problem->question->structure)) continue;
    CHECK(count < MOST_SHAPES);
    texts[count++] = generate(context, problem, shape->name, SIZE, SIZE, 1);
    printf(" %11s", shape->name);
  }
  for (int32_t a = 0; strcmp(algorithm_at(problem->question, a), "naive") != 0; a++) {
    const char *algorithm = algorithm_at(problem->question, a);
    printf("\n  %-21s", algorithm);
    for (int32_t i = 0; i < count; i++) {
      int64_t before = tq_work_done;
      CHECK(tq_solve(context, problem->id, algorithm, texts[i].bytes, texts[i].length) == TQ_OK);
      printf(" %11lld", (long long)(tq_work_done - before));
    }
  }
  printf("\n");
  while (count > 0) free_outcome(&texts[--count]);
}

int main(void) {
  tq_context *context = tq_context_create();
  printf("Steps for %d vertices and as many operations. Written by `make record-work`.\n", SIZE);
  for (int32_t i = 0; i < problem_count(); i++) print_problem(context, tq_problem_at(i));
  check_empty_and_destroy(context);
  return 0;
}
