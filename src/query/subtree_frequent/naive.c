// Frequent colours in a subtree, by the definition: list them, sort them, count.
#include "query/naive_tree.h"

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  int64_t *colours = tq_new(arena, int64_t, ((tq_naive_tree *)index)->input->graph.vertex_count);
  if (!colours) return false;
  for (int32_t query = 0; query < batch->count; query++)
    answers[query] = tq_naive_frequent_below(index, batch->u[query], batch->x[query], colours);
  return true;
}

const tq_algorithm tq_subtree_frequent_naive = {
    .id = "naive",
    .complexity = "O(q n log n)",
    .idea = "Lists each subtree and sorts its colours.",
    .file = __FILE__,
    .build = tq_naive_tree_build,
    .answer = answer,
};
