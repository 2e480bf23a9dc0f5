// The sum in a subtree, from two prefixes of the preorder as in fenwick.c, but kept in a tree with
// eight children to a node (base/prefix_tree.h). O(log n) an operation.
//
// The time goes in waiting for memory. So it keeps no values, since each is a difference of two
// prefixes, and looks up a vertex's whole range at once. Any preorder will do, so on a list of
// parents it needs no tq_tree.
#include "base/prefix_tree.h"
#include "query/updates/point_chunks.h"

typedef struct {
  tq_updatable base; // unused if there is no tq_tree
  tq_range *subtree; // by vertex
  tq_prefix_tree prefixes;
} Index;

// Going up, a vertex learns its size, and where it begins within its parent. Going down, that
// becomes its place in the whole preorder. Until then, `end` counts the vertices below it.
TQ_HOT void lay_out_by_parents(tq_range *subtree, const tq_edge *edges, int32_t count) {
  memset(subtree, 0, (size_t)count * sizeof *subtree);
  for (tq_vertex v = count - 1; v > 0; v--) {
    tq_range *parent = &subtree[edges[v - 1].u];
    subtree[v].begin = parent->end + 1;
    parent->end += subtree[v].end + 1;
  }
  subtree[0].end = count;
  for (tq_vertex v = 1; v < count; v++) {
    int32_t begin = subtree[v].begin + subtree[edges[v - 1].u].begin;
    subtree[v] = (tq_range){begin, begin + subtree[v].end + 1};
  }
}

TQ_HOT void write_prefixes(int64_t *prefix, const tq_range *subtree, const int64_t *values,
                           int32_t count) {
  for (tq_vertex v = 0; v < count; v++) prefix[subtree[v].begin + 1] = values[v];
  int64_t sum = 0;
  for (int32_t i = 1; i <= count; i++) prefix[i] = sum += prefix[i];
}

static inline void change_node(tq_updatable *base, tq_node node, bool add, int64_t x) {
  const tq_prefix_tree *prefixes = &((Index *)base)->prefixes;
  tq_prefix_tree_add(prefixes, node,
                     add ? x : x - tq_prefix_tree_between(prefixes, node, node + 1));
}

static int64_t *perform(tq_updatable *base, const tq_batch *chunk, int64_t *answers) {
  const Index *index = (Index *)base;
  const tq_batch operations = *chunk;
  const tq_range *subtree = index->subtree;
  tq_range ranges[TQ_POINT_CHUNK];
  int32_t count = operations.count;
  for (int32_t i = 0; i < count; i++) ranges[i] = subtree[operations.u[i]];
  tq_prefix_tree_fetch(&index->prefixes, ranges, count);
  for (int32_t i = 0; i < count; i++)
    if (operations.kind[i] == TQ_ASK)
      *answers++ = tq_prefix_tree_between(&index->prefixes, ranges[i].begin, ranges[i].end);
    else change_node(base, ranges[i].begin, operations.kind[i] == TQ_ADD_VALUE, operations.x[i]);
  return answers;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  return tq_answer_point_chunks(arena, index, perform, batch, answers);
}

static void *build(tq_arena *arena, const tq_input *input) {
  const tq_tree *tree = input->tree;
  int32_t n = input->graph.vertex_count;
  Index *index = tree ? tq_updatable_new(arena, sizeof *index, input, TQ_SUBTREE_VALUES)
                      : tq_new_zeroed(arena, Index, 1);
  tq_range *subtree = tq_new(arena, tq_range, n);
  tq_prefix_tree prefixes = tq_prefix_tree_new(arena, n);
  if (!index || !subtree || !prefixes.levels[0] || tq_failed(arena)) return NULL;
  if (!tree) lay_out_by_parents(subtree, input->graph.edges, n);
  for (tq_vertex v = 0; tree && v < n; v++) subtree[v] = tq_subtree(tree, tree->node_of[v]);
  write_prefixes(prefixes.levels[0], subtree, input->values, n);
  index->base.calls = (tq_updatable_calls){NULL, tq_assign_each, change_node};
  index->subtree = subtree;
  index->prefixes = prefixes;
  return index;
}

const tq_algorithm tq_subtree_sum_prefix_tree = {
    .id = "prefix-tree",
    .complexity = "O(n + q log n)",
    .idea = "Keeps the values in preorder in an eight-way tree of prefix sums, updated with SIMD.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
