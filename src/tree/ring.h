// A ring: a unicyclic graph (connected, with one cycle) whose cycle has odd length, so that
// shortest paths are unique.
//
// Taking one edge out of the cycle leaves a tree. Rooted at one end of that "closing" edge, the
// cycle is the path from the root down to the other end. A shortest path either stays in the tree
// or crosses the closing edge once, whichever is the shorter way round.
#pragma once

#include "base/trace.h"
#include "tree/heavy_paths.h"

typedef struct tq_ring {
  const tq_tree *tree;
  int32_t closing_edge; // its index among the graph's edges; it joins the root and `far`
  tq_node far;
  int32_t length; // of the cycle
  int32_t *entry; // by node: the depth of the nearest node on the cycle
} tq_ring;

// Nearly O(n). Any other graph is refused, with a message that says what is wrong with it.
tq_ring *tq_ring_build(tq_arena *arena, const tq_graph *graph);

// Whether the shortest path uses the closing edge. If so, this turns the path round where needed,
// so that it goes from u to `far`, across to the root, and down to v.
static inline bool tq_crosses_ring(const tq_ring *ring, tq_path *path) {
  int32_t apart = ring->entry[path->u] - ring->entry[path->v];
  TQ_TRACE("around", ring->entry[path->u], ring->entry[path->v]);
  if (2 * tq_max(apart, -apart) < ring->length) return false;
  if (apart < 0) *path = (tq_path){path->v, path->u};
  return true;
}
