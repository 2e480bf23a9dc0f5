// Visits every subtree by merging small sets into large ones. O(n log n) changes in all.
//
// A node keeps its heavy child's set and merges the light subtrees into it. Each merge at least
// doubles the subtree that a node is part of. Going through the nodes backwards, the heavy child
// comes just before its parent, so one set is enough.
#pragma once

#include "base/work.h"
#include "mo/statistic.h"
#include "tree/tree.h"

// Makes the set hold the subtree of x. Call it for x = n - 1, n - 2 ... 0, starting empty.
TQ_TEMPLATE void tq_merge_subtree(const tq_tree *tree, tq_node x, void *statistic,
                                  tq_change *apply) {
  tq_range held = x + 1 < tree->count ? tq_subtree(tree, x + 1) : (tq_range){x + 1, x + 1};
  tq_range wanted = tq_subtree(tree, x);
  TQ_TRACE("subtree", x);
  // A leaf starts a new heavy path, so the set of the one before is of no more use.
  if (wanted.end == x + 1)
    for (tq_node y = held.begin; y < held.end; y++) apply(statistic, y, TQ_LEAVE);
  for (tq_node y = held.end; y < wanted.end; y++) apply(statistic, y, TQ_ENTER);
  apply(statistic, x, TQ_ENTER);
  TQ_WORK(1 + __builtin_abs(wanted.end - held.end));
}
