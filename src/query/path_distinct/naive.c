// Distinct colours on a path, by the definition: list them, sort them, count the changes.
#include "query/naive_tree.h"
#include "query/path_distinct/online.h"

int64_t tq_distinct_by_definition(void *naive_tree, tq_vertex u, tq_vertex v, int64_t *colours) {
  tq_naive_tree *tree = naive_tree;
  int32_t length = tq_naive_path(tree, u, v);
  for (int32_t i = 0; i < length; i++) colours[i] = tree->input->colours[tree->list[i]];
  return tq_naive_count_frequent(colours, length, 1);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_naive_tree *tree = index;
  int64_t *colours = tq_new(arena, int64_t, tree->input->graph.vertex_count);
  if (!colours) return false;
  for (int32_t i = 0; i < batch->count; i++)
    answers[i] = tq_distinct_by_definition(index, batch->u[i], batch->v[i], colours);
  return true;
}

const tq_algorithm tq_path_distinct_naive = {
    .id = "naive",
    .complexity = "O(q n log n)",
    .idea = "Lists each path and sorts its colours.",
    .file = __FILE__,
    .build = tq_naive_tree_build,
    .answer = answer,
};
