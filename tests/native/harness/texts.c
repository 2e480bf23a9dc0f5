#include "texts.h"

Outcome generate(tq_context *context, const tq_problem *problem, const char *shape, int32_t size,
                 int32_t queries, uint32_t seed) {
  if (problem->question->structure == TQ_RING) size = tq_max(size, 3);
  int32_t cases = problem->judge.most_cases ? 2 : 1;
  now_trying("%s, %s, size %d, %d queries, seed %u", problem->id, shape, size, queries, seed);
  CHECK(tq_generate(context, problem->id, shape, size, queries, -1, cases, seed) == TQ_OK);
  return outcome_of(context);
}

// Under ASan, this shows that a freed text is never read again, and that none leaks.
static void check_freeing(tq_context *context, const tq_problem *problem, const char *text,
                          size_t length, const Outcome *expected) {
  char *copy = malloc(length + 1);
  CHECK(copy);
  memcpy(copy, text, length);
  now_trying("%s, freeing its text: %.*s", problem->id, (int)length, text);
  tq_solve_and_free(context, problem->id, "auto", copy, length);
  Outcome found = outcome_of(context);
  bool refused_late = found.error.code != TQ_OK && found.error.line == 0;
  if (refused_late) CHECK(found.error.code == expected->error.code);
  else check_same(&found, expected);
  free_outcome(&found);
}

Outcome solve_every_way(tq_context *context, const tq_problem *problem, const char *text,
                        size_t length) {
  tq_solve(context, problem->id, "naive", text, length);
  Outcome expected = outcome_of(context);
  const char *algorithm;
  for (int32_t i = 0; (algorithm = algorithm_at(problem->question, i)); i++) {
    if (strcmp(algorithm, "naive") == 0) continue;
    now_trying("%s by %s, on: %.*s", problem->id, algorithm, (int)length, text);
    tq_solve(context, problem->id, algorithm, text, length);
    Outcome found = outcome_of(context);
    check_same(&found, &expected);
    free_outcome(&found);
  }
  check_freeing(context, problem, text, length, &expected);
  return expected;
}

bool is_first_of_its_question(const tq_problem *problem) {
  int32_t first = 0;
  while (tq_problem_at(first)->question != problem->question) first++;
  return tq_problem_at(first) == problem;
}
