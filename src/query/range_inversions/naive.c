// Inversions in a range, by the definition: try every pair of its positions.
#include "query/question.h"

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  const int64_t *value = ((const tq_input *)index)->values;
  for (int32_t query = 0; query < batch->count; query++) {
    answers[query] = 0;
    for (int32_t i = batch->u[query]; i < batch->v[query]; i++)
      for (int32_t j = i + 1; j < batch->v[query]; j++) answers[query] += value[i] > value[j];
  }
  return true;
}

const tq_algorithm tq_range_inversions_naive = {
    .id = "naive",
    .complexity = "O(q n²)",
    .idea = "Tries every pair of positions in each range.",
    .file = __FILE__,
    .build = tq_no_index,
    .answer = answer,
};
