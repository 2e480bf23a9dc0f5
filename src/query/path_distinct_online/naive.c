// Distinct colours on a masked path, by the definition.
#include "query/naive_tree.h"
#include "query/path_distinct/online.h"
#include "query/path_distinct_online/unmask.h"

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_graph *graph = &((tq_naive_tree *)index)->input->graph;
  int64_t *colours = tq_new(arena, int64_t, graph->vertex_count);
  if (!colours) return false;
  for (int32_t i = 0; i < batch->count; i++) {
    tq_vertex u = 0;
    if (!tq_unmask(arena->error, graph, batch, answers, i, &u)) return false;
    answers[i] = tq_distinct_by_definition(index, u, batch->v[i], colours);
  }
  return true;
}

const tq_algorithm tq_path_distinct_online_naive = {
    .id = "naive",
    .complexity = "O(q n log n)",
    .idea = "Lists each path and sorts its colours.",
    .file = __FILE__,
    .build = tq_naive_tree_build,
    .answer = answer,
};
