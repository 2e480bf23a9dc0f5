// The sum in a subtree, by a Fenwick tree over the preorder. O(log n) an operation.
//
// A subtree is a range of the preorder, so its sum is the difference of two prefixes.
#include "query/updates/sums.h"

static int64_t ask(tq_updatable *base, tq_node u, tq_node v) {
  (void)v;
  const tq_sums *sums = (tq_sums *)base;
  tq_range subtree = tq_subtree(base->tree, u);
  TQ_WORK(1);
  return tq_fenwick_prefix(sums->fenwick, subtree.end) -
         tq_fenwick_prefix(sums->fenwick, subtree.begin);
}

static void change_node(tq_updatable *base, tq_node node, bool add, int64_t x) {
  tq_sums *sums = (tq_sums *)base;
  tq_fenwick_add(sums->fenwick, node, tq_change_value(sums, node, add, x));
}

static void *build(tq_arena *arena, const tq_input *input) {
  static const tq_updatable_calls calls = {ask, tq_assign_each, change_node};
  return tq_sums_in_fenwick(arena, input, TQ_SUBTREE_VALUES, &calls);
}

const tq_algorithm tq_subtree_sum_fenwick = {
    .id = "fenwick",
    .complexity = "O(n + q log n)",
    .idea = "Keeps the values in preorder in a Fenwick tree, where a subtree is a range.",
    .file = __FILE__,
    .build = build,
    .answer = tq_updatable_answer,
};
