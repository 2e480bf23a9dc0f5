// The sum in a subtree, by one lazy segment tree over the nodes in heavy-first preorder.
//
// A subtree is one range of that order, in O(log n). A path is O(log n) ranges, so assigning to
// one is O(log^2 n).
#include "query/path_sum/hld.h"

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_sum_hld_build(arena, input, TQ_SUBTREE_VALUES);
}

const tq_algorithm tq_subtree_sum_hld = {
    .id = "hld",
    .complexity = "O(n + q log n)",
    .idea = "Keeps sums in one lazy segment tree, in an order where subtrees and heavy paths are "
            "ranges.",
    .file = __FILE__,
    .build = build,
    .answer = tq_updatable_answer,
};
