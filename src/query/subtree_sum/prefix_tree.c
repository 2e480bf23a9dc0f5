// The sum in a subtree, from two prefixes of the preorder as in fenwick.c, but kept in a tree with
// eight children to a node (base/prefix_tree.h). O(log n) an operation.
//
// The time goes in waiting for memory, so it keeps no values: each is a difference of two prefixes.
#include "query/updates/sums.h"

static int64_t ask(tq_updatable *base, tq_node u, tq_node v) {
  (void)v;
  tq_range subtree = tq_subtree(base->tree, u);
  return tq_prefix_tree_between(&((tq_sums *)base)->prefixes, subtree.begin, subtree.end);
}

static void change_node(tq_updatable *base, tq_node node, bool add, int64_t x) {
  const tq_prefix_tree *prefixes = &((tq_sums *)base)->prefixes;
  tq_prefix_tree_add(prefixes, node,
                     add ? x : x - tq_prefix_tree_between(prefixes, node, node + 1));
}

static int64_t look_ahead(const tq_updatable *base, const tq_path *paths, int32_t count) {
  const int64_t *cells = ((const tq_sums *)base)->prefixes.levels[0];
  const int32_t *size = base->tree->size;
  int64_t read = 0;
  for (int32_t i = 0; i < count; i++) read ^= cells[paths[i].u] ^ size[paths[i].u];
  for (int32_t i = 0; i < count; i++) read ^= cells[paths[i].u + size[paths[i].u]];
  return read;
}

static void *build(tq_arena *arena, const tq_input *input) {
  static const tq_updatable_calls calls = {ask, tq_assign_each, change_node};
  tq_sums *sums = tq_sums_in_prefix_tree(arena, input, TQ_SUBTREE_VALUES, &calls);
  if (sums) sums->base.look_ahead = look_ahead;
  return sums;
}

const tq_algorithm tq_subtree_sum_prefix_tree = {
    .id = "prefix-tree",
    .complexity = "O(n + q log n)",
    .idea = "Keeps the values in preorder in an eight-way tree of prefix sums, updated with SIMD.",
    .file = __FILE__,
    .build = build,
    .answer = tq_updatable_answer,
};
