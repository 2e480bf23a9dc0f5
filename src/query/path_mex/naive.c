// The least number missing from a path, by the definition: sort its numbers and count up.
#include "query/naive_tree.h"

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  tq_naive_tree *tree = index;
  int64_t *numbers = tq_new(arena, int64_t, tree->input->graph.vertex_count);
  if (!numbers) return false;
  for (int32_t query = 0; query < batch->count; query++) {
    int32_t edge_count = tq_naive_path(tree, batch->u[query], batch->v[query]) - 1;
    for (int32_t i = 0; i < edge_count; i++)
      numbers[i] = tree->input->weights[tq_naive_edge(tree, tree->list[i], tree->list[i + 1])];
    tq_naive_sort(numbers, edge_count);
    answers[query] = 0;
    for (int32_t i = 0; i < edge_count; i++)
      if (numbers[i] == answers[query]) answers[query]++;
  }
  return true;
}

const tq_algorithm tq_path_mex_naive = {
    .id = "naive",
    .complexity = "O(q n log n)",
    .idea = "Lists each path's edges and sorts their numbers.",
    .file = __FILE__,
    .build = tq_naive_tree_build,
    .answer = answer,
};
