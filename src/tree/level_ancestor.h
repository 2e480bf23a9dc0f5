// The ancestor some number of steps up, in O(log n) with no table.
//
// A heavy path is consecutive nodes, so within one, going up is a subtraction.
#pragma once

#include "base/work.h"
#include "tree/tree.h"

// `steps` is from 0 to the depth of x.
static inline tq_node tq_ancestor(const tq_tree *tree, tq_node x, int32_t steps) {
  TQ_ASSERT(0 <= steps && steps <= tree->depth[x]);
  for (tq_node head = tree->head[x]; x - steps < head; head = tree->head[x]) {
    steps -= x - head + 1;
    x = tree->parent[head];
    TQ_WORK(1);
  }
  return x - steps;
}
