// Climbing a tree by its heavy paths. A light edge at least halves the subtree below it, so any
// path to the root meets O(log n) heavy paths, and each is a range of consecutive nodes.
#pragma once

#include "base/work.h"
#include "tree/tree.h"

// No path to the root meets more heavy paths than this.
enum { TQ_MOST_HEAVY_PATHS = 24 };
_Static_assert(TQ_MOST_ITEMS < 1 << (TQ_MOST_HEAVY_PATHS - 1), "one for each halving");

// How a climb leaves a node's heavy path. Kept together, it takes one load rather than two in turn.
typedef struct {
  tq_node head, above;
} tq_exit;

// The lowest common ancestor, in O(log n) with no table.
static inline tq_node tq_lca(const tq_tree *tree, tq_node a, tq_node b) {
  tq_node early = tq_min(a, b), late = tq_max(a, b);
  // A heavy path that starts after `early` holds none of its ancestors. On the first one that does
  // not, `late` is either below `early`, or before it in preorder and so above both.
  while (tree->head[late] > early) {
    late = tree->parent[tree->head[late]];
    TQ_WORK(1);
  }
  TQ_WORK(1);
  return tq_min(early, late);
}

// The number of edges between a and b.
static inline int32_t tq_distance(const tq_tree *tree, tq_node a, tq_node b) {
  return tree->depth[a] + tree->depth[b] - 2 * tree->depth[tq_lca(tree, a, b)];
}

// Takes the next segment of nodes on the way from *from up to the ancestor `stop`, which is left
// out (TQ_NONE: through the root). False when there is none.
//
//   for (tq_range segment; tq_climb(tree, &u, lca, &segment);) ...
static inline bool tq_climb(const tq_tree *tree, tq_node *from, tq_node stop, tq_range *segment) {
  TQ_ASSERT(stop == TQ_NONE || *from == stop || tq_is_ancestor(tree, stop, *from));
  if (*from == stop) return false;
  *segment = (tq_range){tq_max(tree->head[*from], stop + 1), *from + 1};
  *from = tree->parent[segment->begin];
  TQ_WORK(1);
  return true;
}

typedef struct {
  tq_node u, v;
} tq_path;

static inline int32_t tq_nodes_on_path(const tq_tree *tree, tq_path path, tq_node lca) {
  return tree->depth[path.u] + tree->depth[path.v] - 2 * tree->depth[lca] + 1;
}

// The part of a path that lies on one heavy path. An upward one goes from its last node to its
// first.
typedef struct {
  tq_range nodes;
  bool upward;
  tq_node head; // of that heavy path
} tq_segment;

enum { TQ_MOST_SEGMENTS = 2 * TQ_MOST_HEAVY_PATHS };

// Lists the segments from u to v in order, and returns how many there are. Without the LCA, the
// nodes stand for the path's edges.
int32_t tq_split_path(const tq_tree *tree, tq_path path, bool with_lca, tq_segment *segments);
