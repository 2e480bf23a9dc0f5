// The sum in a subtree, from two prefixes of the preorder as in fenwick.c, but kept in a tree with
// eight children to a node (base/prefix_tree.h). O(log n) an operation.
#include "query/updates/sums.h"

static int64_t ask(tq_updatable *base, tq_node u, tq_node v) {
  (void)v;
  const tq_sums *sums = (tq_sums *)base;
  tq_range subtree = tq_subtree(base->tree, u);
  return tq_prefix_tree_sum(&sums->prefixes, subtree.end) -
         tq_prefix_tree_sum(&sums->prefixes, subtree.begin);
}

static void change_node(tq_updatable *base, tq_node node, bool add, int64_t x) {
  tq_sums *sums = (tq_sums *)base;
  tq_prefix_tree_add(&sums->prefixes, node, tq_change_value(sums, node, add, x));
}

static void *build(tq_arena *arena, const tq_input *input) {
  static const tq_updatable_calls calls = {ask, tq_assign_each, change_node};
  return tq_sums_in_prefix_tree(arena, input, TQ_SUBTREE_VALUES, &calls);
}

const tq_algorithm tq_subtree_sum_prefix_tree = {
    .id = "prefix-tree",
    .complexity = "O(n + q log n)",
    .idea = "Keeps the values in preorder in an eight-way tree of prefix sums, updated with SIMD.",
    .file = __FILE__,
    .build = build,
    .answer = tq_updatable_answer,
};
