// The k-th smallest value on a path, by the definition: list the path and sort it.
#include "query/naive_tree.h"
#include "query/path_kth/rank.h"

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  tq_naive_tree *tree = index;
  int64_t *values = tq_new(arena, int64_t, tree->input->graph.vertex_count);
  if (!values) return false;
  for (int32_t query = 0; query < batch->count; query++) {
    int32_t length = tq_naive_path(tree, batch->u[query], batch->v[query]);
    if (!tq_check_rank(arena->error, batch, query, length)) return false;
    for (int32_t i = 0; i < length; i++) values[i] = tree->input->values[tree->list[i]];
    tq_naive_sort(values, length);
    answers[query] = values[batch->x[query] - 1];
  }
  return true;
}

const tq_algorithm tq_path_kth_naive = {
    .id = "naive",
    .complexity = "O(q n log n)",
    .idea = "Lists each path and sorts its values.",
    .file = __FILE__,
    .build = tq_naive_tree_build,
    .answer = answer,
};
