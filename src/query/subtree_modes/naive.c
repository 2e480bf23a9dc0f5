// The sum of the most frequent colours in a subtree, by the definition: list them, sort them,
// count.
#include "query/naive_tree.h"

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  tq_naive_tree *tree = index;
  int64_t *colours = tq_new(arena, int64_t, tree->input->graph.vertex_count);
  if (!colours) return false;
  for (int32_t query = 0; query < batch->count; query++) {
    int32_t count = tq_naive_subtree(tree, batch->u[query]), greatest = 0;
    for (int32_t i = 0; i < count; i++) colours[i] = tree->input->colours[tree->list[i]];
    tq_naive_sort(colours, count);
    tq_wide sum = 0;
    for (int32_t begin = 0, end = 0; begin < count; begin = end) {
      while (end < count && colours[end] == colours[begin]) end++;
      if (end - begin > greatest) sum = 0;
      greatest = tq_max(greatest, end - begin);
      if (end - begin == greatest) sum += colours[begin];
    }
    if (!tq_narrow_answer(arena->error, query, sum, &answers[query])) return false;
  }
  return true;
}

const tq_algorithm tq_subtree_modes_naive = {
    .id = "naive",
    .complexity = "O(q n log n)",
    .idea = "Lists each subtree and sorts its colours.",
    .file = __FILE__,
    .build = tq_naive_tree_build,
    .answer = answer,
};
