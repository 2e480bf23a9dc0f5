// Distinct colours in a range, by the definition: copy them, sort them, count the changes.
#include "query/naive_tree.h"

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_input *input = index;
  int64_t *colours = tq_new(arena, int64_t, input->graph.vertex_count);
  if (!colours) return false;
  for (int32_t query = 0; query < batch->count; query++) {
    int32_t count = 0;
    for (int32_t i = batch->u[query]; i < batch->v[query]; i++)
      colours[count++] = input->colours[i];
    answers[query] = tq_naive_count_frequent(colours, count, 1);
  }
  return true;
}

const tq_algorithm tq_range_distinct_naive = {
    .id = "naive",
    .complexity = "O(q n log n)",
    .idea = "Copies each range and sorts it.",
    .file = __FILE__,
    .build = tq_no_index,
    .answer = answer,
};
