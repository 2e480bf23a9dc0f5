// Squared gaps on a path, by the definition: pair each vertex with the next of its colour.
#include "query/naive_tree.h"

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  tq_naive_tree *tree = index;
  const int64_t *colour = tree->input->colours, *value = tree->input->values;
  const tq_wide too_large = (tq_wide)1 << 32; // its square is past 64 bits already
  for (int32_t query = 0; query < batch->count; query++) {
    int64_t left_out = colour[tq_naive_lca(tree, batch->u[query], batch->v[query])];
    int32_t length = tq_naive_path(tree, batch->u[query], batch->v[query]);
    const tq_vertex *path = tree->list;
    tq_wide sum = 0;
    for (int32_t i = 0; i < length; i++) {
      int32_t next = i + 1;
      while (next < length && colour[path[next]] != colour[path[i]]) next++;
      if (next == length || colour[path[i]] == left_out) continue;
      tq_wide gap = (tq_wide)value[path[next]] - value[path[i]];
      if (gap > too_large || gap < -too_large) gap = too_large;
      sum += gap * gap;
    }
    if (!tq_narrow_answer(arena->error, query, sum, &answers[query])) return false;
  }
  return true;
}

const tq_algorithm tq_path_gaps_naive = {
    .id = "naive",
    .complexity = "O(q n²)",
    .idea = "Looks along each path for the next vertex of each vertex's colour.",
    .file = __FILE__,
    .build = tq_naive_tree_build,
    .answer = answer,
};
