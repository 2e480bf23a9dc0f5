#include "texts.h"

Outcome generate(tq_context *context, const tq_problem *problem, const char *shape, int32_t size,
                 int32_t queries, uint32_t seed) {
  if (problem->question->structure == TQ_RING) size = tq_max(size, 3);
  int32_t cases = problem->judge.most_cases ? 2 : 1;
  now_trying("%s, %s, size %d, %d queries, seed %u", problem->id, shape, size, queries, seed);
  CHECK(tq_generate(context, problem->id, shape, size, queries, -1, cases, seed) == TQ_OK);
  return outcome_of(context);
}

static bool copy_next(void *user, char *buffer, size_t count) {
  const char **rest = user;
  memcpy(buffer, *rest, count);
  *rest += count;
  return true;
}

Outcome solve_streamed(tq_context *context, const char *problem, const char *algorithm,
                       const char *text, size_t length) {
  tq_solve_stream(context, problem, algorithm, copy_next, &text, length);
  return outcome_of(context);
}

// A stream may fail where the whole text does not, but never the other way round.
static void check_streaming(tq_context *context, const tq_problem *problem, const char *algorithm,
                            const char *text, size_t length, const Outcome *expected) {
  Outcome found = solve_streamed(context, problem->id, algorithm, text, length);
  if (found.error.code == TQ_OK) check_same(&found, expected);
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
    if (i == 0 || problem->question->answers_in_pieces)
      check_streaming(context, problem, algorithm, text, length, &expected);
  }
  return expected;
}

bool is_first_of_its_question(const tq_problem *problem) {
  int32_t first = 0;
  while (tq_problem_at(first)->question != problem->question) first++;
  return tq_problem_at(first) == problem;
}
