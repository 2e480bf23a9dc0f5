// The score of a path, by the definition.
#include "query/updates/naive.h"
#include "query/naive_tree.h"
#include "query/path_score/scores.h"
#include "query/questions.h"

static tq_wide score_of(const tq_input *input, int64_t *colours, int32_t count) {
  tq_naive_sort(colours, count);
  tq_wide score = 0;
  for (int32_t i = 0, earlier = 0; i < count; i++) {
    earlier = i > 0 && colours[i] == colours[i - 1] ? earlier + 1 : 0;
    score += (tq_wide)tq_worth_of(input, colours[i]) * input->scores.factors[earlier];
  }
  return score;
}

static void *build(tq_arena *arena, const tq_input *input) {
  if (!tq_check_scores(arena->error, input)) return NULL;
  return tq_naive_updates_build(arena, input, &tq_path_score_question, score_of);
}

const tq_algorithm tq_path_score_naive = {
    .id = "naive",
    .complexity = "O(q n log n)",
    .idea = "Lists each path and sorts its colours.",
    .file = __FILE__,
    .build = build,
    .answer = tq_naive_updates_answer,
};
