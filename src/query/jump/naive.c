// The vertex some steps along a path, by the definition: list the path and look.
#include "query/naive_tree.h"

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  tq_naive_tree *tree = index;
  for (int32_t i = 0; i < batch->count; i++) {
    int32_t length = tq_naive_path(tree, batch->u[i], batch->v[i]);
    answers[i] = batch->x[i] < length ? tree->list[batch->x[i]] : -1;
  }
  return true;
}

const tq_algorithm tq_jump_naive = {
    .id = "naive",
    .complexity = "O(q n)",
    .idea = "Lists each path.",
    .file = __FILE__,
    .build = tq_naive_tree_build,
    .answer = answer,
};
