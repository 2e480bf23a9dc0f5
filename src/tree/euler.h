// The Euler tour: a depth-first search lists each node when it enters it and when it leaves it.
#pragma once

#include "tree/tree.h"

// Before entering x, the search has entered x nodes and left all of them but x's ancestors.
static inline int32_t tq_entry_time(const tq_tree *tree, tq_node x) {
  return 2 * x - tree->depth[x];
}

static inline int32_t tq_exit_time(const tq_tree *tree, tq_node x) {
  return tq_entry_time(tree, x) + 2 * tree->size[x] - 1;
}

// The node at each of the 2n times. NULL on failure.
tq_node *tq_euler_tour(tq_arena *arena, const tq_tree *tree);
