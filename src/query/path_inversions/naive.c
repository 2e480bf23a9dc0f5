// Inversions on a path, by the definition: try every pair of its vertices.
#include "query/naive_tree.h"

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  tq_naive_tree *tree = index;
  const int64_t *value = tree->input->values;
  for (int32_t query = 0; query < batch->count; query++) {
    int32_t length = tq_naive_path(tree, batch->u[query], batch->v[query]);
    answers[query] = 0;
    for (int32_t i = 0; i < length; i++)
      for (int32_t j = i + 1; j < length; j++)
        answers[query] += value[tree->list[i]] > value[tree->list[j]];
  }
  return true;
}

const tq_algorithm tq_path_inversions_naive = {
    .id = "naive",
    .complexity = "O(q n²)",
    .idea = "Tries every pair of vertices on each path.",
    .file = __FILE__,
    .build = tq_naive_tree_build,
    .answer = answer,
};
