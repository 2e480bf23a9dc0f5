#include "judge/problem.h"

#include "base/names.h"

#include <string.h>

extern const tq_problem_group tq_first_problems, tq_subtree_problems, tq_path_problems,
    tq_further_mo_problems, tq_update_problems, tq_nearest_mark_problems, tq_ball_and_cut_problems,
    tq_library_checker_problems;

// In an order to learn them in.
const tq_problem_group *const tq_problem_groups[] = {
    &tq_first_problems,        &tq_subtree_problems,         &tq_path_problems,
    &tq_further_mo_problems,   &tq_update_problems,          &tq_nearest_mark_problems,
    &tq_ball_and_cut_problems, &tq_library_checker_problems, NULL};

const tq_problem *tq_problem_at(int32_t index) {
  for (const tq_problem_group *const *group = tq_problem_groups; *group; group++) {
    if (index < (*group)->count) return &(*group)->problems[index];
    index -= (*group)->count;
  }
  return NULL;
}

const tq_problem *tq_find_problem(tq_error *error, const char *id) {
  const char *ids[TQ_MOST_NAMES];
  int32_t count = 0;
  for (const tq_problem *problem; (problem = tq_problem_at(count)); ids[count++] = problem->id)
    if (strcmp(problem->id, id) == 0) return problem;
  tq_fail_unknown(error, "problem", id, ids, count);
  return NULL;
}

bool tq_has_part(const tq_problem *problem, tq_part part) {
  for (const tq_part *at = problem->layout; *at != TQ_PART_END; at++)
    if (*at == part) return true;
  return false;
}
