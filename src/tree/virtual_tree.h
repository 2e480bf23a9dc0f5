// The virtual (or auxiliary) tree of k chosen nodes: those and the LCAs of all their pairs, each
// joined to its nearest ancestor among them. It has fewer than 2k nodes, and takes O(k) once the
// chosen are sorted.
//
//   tq_virtual_tree *virtual_tree = tq_virtual_tree_new(arena, tree);
//   if (!virtual_tree || !tq_sort_nodes(arena, tree, chosen, k)) return false;
//   tq_virtual_tree_fill(virtual_tree, chosen, k);
#pragma once

#include "tree/lca_table.h"

// A place is an index into `nodes`.
typedef struct {
  int32_t count;
  tq_node *nodes;  // by place, in preorder: the root is first
  int32_t *parent; // by place: a place, or TQ_NONE at the root
  int32_t *place;  // by node; stale for nodes that are not in the virtual tree
  tq_lca_table lcas;
  tq_node *stack;
} tq_virtual_tree;

// An empty one, with room for any choice of the tree's nodes. O(n).
tq_virtual_tree *tq_virtual_tree_new(tq_arena *arena, const tq_tree *tree);

// Makes it the virtual tree of `chosen`, which is ascending. It may be empty or have repeats.
void tq_virtual_tree_fill(tq_virtual_tree *virtual_tree, const tq_node *chosen, int32_t count);

// Puts nodes in ascending order, which is preorder.
bool tq_sort_nodes(tq_arena *arena, const tq_tree *tree, tq_node *nodes, int32_t count);
