// The lowest common ancestor, by the definition: the deeper vertex steps up until they meet.
#include "query/naive_tree.h"

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  for (int32_t i = 0; i < batch->count; i++)
    answers[i] = tq_naive_lca(index, batch->u[i], batch->v[i]);
  return true;
}

const tq_algorithm tq_lca_naive = {
    .id = "naive",
    .complexity = "O(q n)",
    .idea = "Steps up from the deeper vertex until the two meet.",
    .file = __FILE__,
    .build = tq_naive_tree_build,
    .answer = answer,
};
