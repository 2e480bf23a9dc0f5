// A rooted tree, renumbered in preorder with each vertex's heaviest child first.
//
// A renumbered vertex is called a node. The numbering does most of the work elsewhere:
//   - the root is 0, and a parent is smaller than its children, so loops replace recursion;
//   - the subtree of x is the nodes x .. x + size[x] - 1;
//   - the heavy child of x is x + 1, so a heavy path is consecutive nodes, and any path in the
//     tree is O(log n) segments of heavy paths.
#pragma once

#include "tree/graph.h"

typedef int32_t tq_node;

typedef struct {
  int32_t count;
  tq_node *node_of;     // by vertex
  tq_vertex *vertex_of; // this and the rest: by node
  tq_node *parent;      // TQ_NONE at the root
  tq_node *head;        // the top of the node's heavy path
  int32_t *size;
  int32_t *depth; // 0 at the root
} tq_tree;

// O(n). The graph has n >= 1 vertices and n - 1 edges; if they are no tree, it is refused.
tq_tree *tq_tree_build(tq_arena *arena, const tq_graph *graph, tq_vertex root);

// The path 0, 1 ... count - 1, which lets a sequence be asked what a tree is asked.
tq_tree *tq_tree_chain(tq_arena *arena, int32_t count);

static inline tq_range tq_subtree(const tq_tree *tree, tq_node x) {
  return (tq_range){x, x + tree->size[x]};
}

// A node counts as its own ancestor.
static inline bool tq_is_ancestor(const tq_tree *tree, tq_node upper, tq_node lower) {
  return (uint32_t)(lower - upper) < (uint32_t)tree->size[upper];
}

// An edge is known by its lower end.
static inline tq_node tq_node_below(const tq_tree *tree, tq_edge edge) {
  return tq_max(tree->node_of[edge.u], tree->node_of[edge.v]);
}
