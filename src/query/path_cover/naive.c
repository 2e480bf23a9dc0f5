// How many paths contain a vertex, by the definition: list each path and count its vertices.
#include "query/naive_tree.h"

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  tq_naive_tree *tree = index;
  int32_t *paths = tq_new_zeroed(arena, int32_t, tree->input->graph.vertex_count);
  if (!paths) return false;
  for (int32_t i = 0; i < batch->count; i++)
    if (batch->kind[i] == TQ_ASK) *answers++ = paths[batch->u[i]];
    else
      for (int32_t k = tq_naive_path(tree, batch->u[i], batch->v[i]); k-- > 0;)
        paths[tree->list[k]]++;
  return true;
}

const tq_algorithm tq_path_cover_naive = {
    .id = "naive",
    .complexity = "O(q n)",
    .idea = "Lists each path.",
    .file = __FILE__,
    .build = tq_naive_tree_build,
    .answer = answer,
};
