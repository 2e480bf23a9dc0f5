// The greatest value times its count in a range, by the definition: sort the range and count.
#include "query/naive_tree.h"

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_input *input = index;
  int64_t *values = tq_new(arena, int64_t, input->graph.vertex_count);
  if (!values) return false;
  for (int32_t query = 0; query < batch->count; query++) {
    int32_t count = 0;
    for (int32_t i = batch->u[query]; i < batch->v[query]; i++) values[count++] = input->values[i];
    tq_naive_sort(values, count);
    answers[query] = 0;
    for (int32_t i = 0, times = 0; i < count; i++) {
      times = i > 0 && values[i] == values[i - 1] ? times + 1 : 1;
      answers[query] = tq_max64(answers[query], values[i] * times);
    }
  }
  return true;
}

const tq_algorithm tq_range_weighted_mode_naive = {
    .id = "naive",
    .complexity = "O(q n log n)",
    .idea = "Copies each range and sorts it.",
    .file = __FILE__,
    .build = tq_no_index,
    .answer = answer,
};
