// The sum on a path, by a Fenwick tree over the Euler tour. O(log n) an operation.
//
// A value is added where the tour enters its vertex and taken away where the tour leaves it. The
// prefix that ends at x then holds just the vertices from the root to x, and a path is two such
// sums less what they share.
#include "query/updates/sums.h"

static inline int64_t from_root(const tq_sums *sums, tq_node x) {
  TQ_WORK(1);
  return tq_fenwick_prefix(sums->fenwick, x + 1);
}

static int64_t ask(tq_updatable *base, tq_node u, tq_node v) {
  const tq_sums *sums = (tq_sums *)base;
  tq_node lca = tq_table_lca(sums->lca, u, v);
  return from_root(sums, u) + from_root(sums, v) - 2 * from_root(sums, lca) + sums->value[lca];
}

static void change_node(tq_updatable *base, tq_node node, bool add, int64_t x) {
  tq_sums *sums = (tq_sums *)base;
  int64_t growth = tq_change_value(sums, node, add, x);
  tq_range subtree = tq_subtree(base->tree, node);
  tq_fenwick_add(sums->fenwick, subtree.begin, growth);
  tq_fenwick_add(sums->fenwick, subtree.end, -growth);
}

static void *build(tq_arena *arena, const tq_input *input) {
  static const tq_updatable_calls calls = {ask, tq_assign_each, change_node};
  return tq_sums_in_fenwick(arena, input, TQ_PATH_VALUES, &calls);
}

const tq_algorithm tq_path_sum_fenwick = {
    .id = "fenwick",
    .complexity = "O(n + q log n)",
    .idea = "Keeps sums from the root as prefixes of the Euler tour, in a Fenwick tree.",
    .file = __FILE__,
    .build = build,
    .answer = tq_updatable_answer,
};
