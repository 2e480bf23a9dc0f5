#include "judge/problem.h"

#include <string.h>

extern const tq_problem_group tq_subtree_problems, tq_path_problems, tq_update_problems,
    tq_ball_and_cut_problems, tq_library_checker_problems;

const tq_problem_group *const tq_problem_groups[] = {
    &tq_path_problems,         &tq_subtree_problems,         &tq_update_problems,
    &tq_ball_and_cut_problems, &tq_library_checker_problems, NULL};

const tq_problem *tq_find_problem(tq_error *error, const char *id) {
  for (const tq_problem_group *const *group = tq_problem_groups; *group; group++)
    for (int32_t i = 0; i < (*group)->count; i++)
      if (strcmp((*group)->problems[i].id, id) == 0) return &(*group)->problems[i];
  tq_fail(error, TQ_UNKNOWN, "unknown problem \"%s\"", id);
  return NULL;
}

bool tq_has_part(const tq_problem *problem, tq_part part) {
  for (const tq_part *at = problem->layout; *at != TQ_PART_END; at++)
    if (*at == part) return true;
  return false;
}
