// The sum on a path, from sums to the root as in fenwick.c, but kept in a tree with eight children
// to a node (base/prefix_tree.h). O(log n) an operation.
#include "query/path_sum/from_root.h"

static inline int64_t from_root(const tq_sums *sums, tq_node x) {
  return tq_prefix_tree_sum(&sums->prefixes, x + 1);
}

static int64_t ask(tq_updatable *base, tq_node u, tq_node v) {
  return tq_sum_on_path((tq_sums *)base, u, v, from_root);
}

static void change_node(tq_updatable *base, tq_node node, bool add, int64_t x) {
  tq_sums *sums = (tq_sums *)base;
  int64_t growth = tq_change_value(sums, node, add, x);
  tq_range subtree = tq_subtree(base->tree, node);
  tq_prefix_tree_add(&sums->prefixes, subtree.begin, growth);
  tq_prefix_tree_add(&sums->prefixes, subtree.end, -growth);
}

static void *build(tq_arena *arena, const tq_input *input) {
  static const tq_updatable_calls calls = {ask, tq_assign_each, change_node};
  return tq_sums_in_prefix_tree(arena, input, TQ_PATH_VALUES, &calls);
}

const tq_algorithm tq_path_sum_prefix_tree = {
    .id = "prefix-tree",
    .complexity = "O(n + q log n)",
    .idea = "Keeps sums from the root in an eight-way tree of prefix sums, updated with SIMD.",
    .file = __FILE__,
    .build = build,
    .answer = tq_updatable_answer,
};
