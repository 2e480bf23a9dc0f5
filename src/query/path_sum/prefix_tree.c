// The sum on a path, from sums to the root as in fenwick.c, but kept in a tree with eight children
// to a node (base/prefix_tree.h). O(log n) an operation.
//
// The time goes in waiting for memory. So it keeps no values, since each is a difference of two
// sums, and finds out what a whole chunk of operations will need before it starts on them.
#include "base/prefix_tree.h"
#include "base/look_up.h"
#include "query/updates/point_chunks.h"
#include "tree/lca_table.h"

// The sum from the root to x is the prefix that ends at x + 1.
typedef struct {
  tq_updatable base;
  const tq_lca_table *lcas;
  tq_prefix_tree prefixes;
} Index;

static inline void change(const Index *index, tq_range subtree, bool add, int64_t x) {
  tq_node node = subtree.begin;
  if (!add)
    x -= tq_prefix_tree_between(&index->prefixes, index->base.tree->parent[node] + 1, node + 1);
  // No prefix goes past the last node, so there nothing need be taken off again.
  if (subtree.end == index->base.tree->count) tq_prefix_tree_add(&index->prefixes, node, x);
  else tq_prefix_tree_move(&index->prefixes, subtree.end, node, x);
}

static void change_node(tq_updatable *base, tq_node node, bool add, int64_t x) {
  change((Index *)base, tq_subtree(base->tree, node), add, x);
}

// A chunk's queries, and its updates, each in their order.
typedef struct {
  tq_range from_lca[TQ_POINT_CHUNK], below_lca[TQ_POINT_CHUNK]; // the prefixes of each half
  tq_range subtrees[TQ_POINT_CHUNK];
} Plan;

TQ_HOT void plan_chunk(const Index *index, const tq_batch *chunk, Plan *plan) {
  const tq_tree tree = *index->base.tree;
  const tq_batch operations = *chunk;
  tq_node u[TQ_POINT_CHUNK], v[TQ_POINT_CHUNK], lca[TQ_POINT_CHUNK], changed[TQ_POINT_CHUNK];
  int32_t asks = 0;
  for (int32_t i = 0; i < operations.count; i++) {
    u[asks] = changed[i - asks] = operations.u[i];
    v[asks] = operations.v ? operations.v[i] : 0;
    asks += operations.kind[i] == TQ_ASK;
  }
  int32_t updates = operations.count - asks;
  tq_look_up_each(tree.node_of, u, u, asks);
  tq_look_up_each(tree.node_of, v, v, asks);
  tq_look_up_each(tree.node_of, changed, changed, updates);
  tq_table_lcas(index->lcas, u, v, lca, asks);
  for (int32_t i = 0; i < asks; i++) {
    plan->from_lca[i] = (tq_range){tree.parent[lca[i]] + 1, u[i] + 1};
    plan->below_lca[i] = (tq_range){lca[i] + 1, v[i] + 1};
  }
  for (int32_t i = 0; i < updates; i++) plan->subtrees[i] = tq_subtree(&tree, changed[i]);
  tq_prefix_tree_fetch(&index->prefixes, plan->from_lca, asks);
  tq_prefix_tree_fetch(&index->prefixes, plan->below_lca, asks);
  tq_prefix_tree_fetch(&index->prefixes, plan->subtrees, updates);
}

static int64_t *perform(tq_updatable *base, const tq_batch *chunk, int64_t *answers) {
  const Index *index = (Index *)base;
  Plan plan = {0};
  plan_chunk(index, chunk, &plan);
  int32_t asks = 0;
  for (int32_t i = 0; i < chunk->count; i++) {
    if (chunk->kind[i] != TQ_ASK) {
      change(index, plan.subtrees[i - asks], chunk->kind[i] == TQ_ADD_VALUE, chunk->x[i]);
      continue;
    }
    *answers++ = tq_prefix_tree_both(&index->prefixes, plan.from_lca[asks], plan.below_lca[asks]);
    asks++;
  }
  return answers;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  return tq_answer_point_chunks(arena, index, perform, batch, answers);
}

TQ_HOT void write_prefixes(int64_t *prefix, tq_tree tree, const int64_t *values) {
  for (tq_node x = 0; x < tree.count; x++) prefix[x + 1] = values[tree.vertex_of[x]];
  for (tq_node x = 1; x < tree.count; x++) prefix[x + 1] += prefix[tree.parent[x] + 1];
}

static void *build(tq_arena *arena, const tq_input *input) {
  Index *index = tq_updatable_new(arena, sizeof *index, input, TQ_PATH_VALUES);
  if (!index) return NULL;
  index->base.calls = (tq_updatable_calls){NULL, tq_assign_each, change_node};
  index->prefixes = tq_prefix_tree_new(arena, input->tree->count);
  index->lcas = tq_lca_table_build(arena, input->tree);
  if (!index->prefixes.levels[0] || tq_failed(arena)) return NULL;
  write_prefixes(index->prefixes.levels[0], *input->tree, input->values);
  return index;
}

const tq_algorithm tq_path_sum_prefix_tree = {
    .id = "prefix-tree",
    .complexity = "O(n + q log n)",
    .idea = "Keeps sums from the root in an eight-way tree of prefix sums, updated with SIMD.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
