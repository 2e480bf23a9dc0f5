// A union of balls, by the definition: measure from each centre to every vertex.
#include "query/naive_tree.h"

static void cover(const tq_naive_tree *tree, tq_ball ball, int32_t *distance, bool *covered) {
  int32_t n = tree->input->graph.vertex_count;
  for (tq_vertex v = 0; v < n; v++) distance[v] = TQ_NONE;
  for (tq_vertex v = ball.centre; v != TQ_NONE; v = tree->parent[v])
    distance[v] = tree->depth[ball.centre] - tree->depth[v];
  // The way to any vertex but those ancestors leads through its parent.
  for (int32_t i = 0; i < n; i++) {
    tq_vertex v = tree->order[i];
    if (distance[v] == TQ_NONE) distance[v] = distance[tree->parent[v]] + 1;
    if (distance[v] <= ball.radius) covered[v] = true;
  }
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_naive_tree *tree = index;
  int32_t n = tree->input->graph.vertex_count;
  int32_t *distance = tq_new(arena, int32_t, n);
  bool *covered = tq_new(arena, bool, n);
  if (tq_failed(arena)) return false;
  for (int32_t i = 0; i < batch->count; i++) {
    for (tq_vertex v = 0; v < n; v++) covered[v] = false;
    for (int32_t b = batch->u[i]; b < batch->v[i]; b++)
      cover(tree, batch->balls[b], distance, covered);
    answers[i] = 0;
    for (tq_vertex v = 0; v < n; v++) answers[i] += covered[v];
  }
  return true;
}

const tq_algorithm tq_ball_union_naive = {
    .id = "naive",
    .complexity = "O(n (q + k))",
    .idea = "Measures the distance from each centre to every vertex.",
    .file = __FILE__,
    .build = tq_naive_tree_build,
    .answer = answer,
};
