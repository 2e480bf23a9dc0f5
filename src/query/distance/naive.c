// The distance between two vertices, by the definition: list the path and count its edges.
#include "query/naive_tree.h"

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  for (int32_t i = 0; i < batch->count; i++)
    answers[i] = tq_naive_path(index, batch->u[i], batch->v[i]) - 1;
  return true;
}

const tq_algorithm tq_distance_naive = {
    .id = "naive",
    .complexity = "O(q n)",
    .idea = "Lists each path.",
    .file = __FILE__,
    .build = tq_naive_tree_build,
    .answer = answer,
};
