// The sum on a path, from sums to the root as in fenwick.c, but kept in a tree with eight children
// to a node (base/prefix_tree.h). O(log n) an operation.
//
// The time goes in waiting for memory, so it keeps no values: each is a difference of two sums.
#include "query/updates/sums.h"

// The sum from the root to x is the prefix that ends at x + 1.
static int64_t ask(tq_updatable *base, tq_node u, tq_node v) {
  const tq_sums *sums = (tq_sums *)base;
  tq_node lca = tq_table_lca(sums->lca, u, v);
  return tq_prefix_tree_between(&sums->prefixes, lca + 1, u + 1) +
         tq_prefix_tree_between(&sums->prefixes, base->tree->parent[lca] + 1, v + 1);
}

static void change_node(tq_updatable *base, tq_node node, bool add, int64_t x) {
  const tq_sums *sums = (tq_sums *)base;
  int64_t growth = add ? x : x - ask(base, node, node);
  tq_range subtree = tq_subtree(base->tree, node);
  tq_prefix_tree_move(&sums->prefixes, subtree.end, subtree.begin, growth);
}

static int64_t look_ahead(const tq_updatable *base, const tq_path *paths, int32_t count) {
  const tq_sums *sums = (const tq_sums *)base;
  const int64_t *cells = sums->prefixes.levels[0];
  const int32_t *size = base->tree->size;
  const tq_block_parts *parts = sums->lca->parts;
  int64_t read = 0;
  for (int32_t i = 0; i < count; i++) {
    tq_node u = paths[i].u, v = paths[i].v;
    read ^= cells[u + 1] ^ cells[v + 1] ^ size[u] ^ parts[u].after ^ parts[v].after;
  }
  for (int32_t i = 0; i < count; i++) read ^= cells[paths[i].u + size[paths[i].u]];
  return read;
}

static void *build(tq_arena *arena, const tq_input *input) {
  static const tq_updatable_calls calls = {ask, tq_assign_each, change_node};
  tq_sums *sums = tq_sums_in_prefix_tree(arena, input, TQ_PATH_VALUES, &calls);
  if (sums) sums->base.look_ahead = look_ahead;
  return sums;
}

const tq_algorithm tq_path_sum_prefix_tree = {
    .id = "prefix-tree",
    .complexity = "O(n + q log n)",
    .idea = "Keeps sums from the root in an eight-way tree of prefix sums, updated with SIMD.",
    .file = __FILE__,
    .build = build,
    .answer = tq_updatable_answer,
};
