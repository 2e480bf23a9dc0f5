#include "query/queries.h"

tq_path *tq_query_paths(tq_arena *arena, const tq_input *input, const tq_batch *batch) {
  tq_path *paths = tq_new(arena, tq_path, batch->count);
  if (!paths) return NULL;
  for (int32_t i = 0; i < batch->count; i++) paths[i] = tq_query_path(input, batch, i);
  return paths;
}

tq_range *tq_query_ranges(tq_arena *arena, const tq_input *input, const tq_batch *batch) {
  tq_range *ranges = tq_new(arena, tq_range, batch->count);
  if (!ranges) return NULL;
  for (int32_t i = 0; i < batch->count; i++) ranges[i] = tq_query_range(input, batch, i);
  return ranges;
}

bool tq_paths_total_at_most(const tq_input *input, const tq_batch *batch, int64_t limit) {
  const tq_tree *tree = input->tree;
  // No path is longer than its ends are deep. That settles a shallow tree, where LCAs cost most.
  int64_t total = 0;
  for (int32_t i = 0; i < batch->count && total <= limit; i++) {
    tq_path path = tq_query_path(input, batch, i);
    total += 1 + (tree ? tree->depth[path.u] + tree->depth[path.v] : path.v - path.u);
  }
  if (total <= limit || !tree) return total <= limit;

  total = 0;
  for (int32_t i = 0; i < batch->count && total <= limit; i++) {
    tq_path path = tq_query_path(input, batch, i);
    total += tq_distance(tree, path.u, path.v) + 1;
  }
  return total <= limit;
}

bool tq_paths_are_short(const tq_input *input, const tq_batch *batch, int32_t visit_cost,
                        int32_t move_cost) {
  int64_t query_cost = 1000 + (int64_t)move_cost * tq_moves_per_query(input, batch);
  return tq_paths_total_at_most(input, batch,
                                batch->count * query_cost / visit_cost + input->graph.vertex_count);
}
