// The k-th smallest value on a path, by a persistent segment tree. O((n + q) log n).
//
// A node's version is its parent's with one more value, so it counts the values from the root down
// to it. The path's counts are those of its two ends, less those of the LCA and of its parent. Go
// down all four at once: left if the lower half of the values has k of them, and otherwise right.
#include "base/persistent_counts.h"
#include "query/labels.h"
#include "query/path_kth/rank.h"
#include "query/queries.h"

typedef struct {
  const tq_ranked_numbers *values;
  tq_persistent_counts counts;
} Index;

// `at` has the roots of the two versions to add, then of the two to take away.
TQ_HOT int32_t find_label(tq_persistent_counts counts, int32_t at[4], int32_t k) {
  const tq_count_node *nodes = counts.nodes;
  int32_t label = 0;
  for (int32_t level = 0; level < counts.height; level++) {
    int32_t in_left =
        nodes[at[0]].in_left + nodes[at[1]].in_left - nodes[at[2]].in_left - nodes[at[3]].in_left;
    int32_t right = k > in_left;
    k -= in_left & -right;
    label = 2 * label + right;
    for (int32_t i = 0; i < 4; i++) at[i] = nodes[at[i]].child[right];
  }
  TQ_WORK(counts.height);
  return label;
}

static void *build(tq_arena *arena, const tq_input *input) {
  const tq_ranked_numbers *values = tq_rank_numbers(arena, input, input->values);
  Index *index = tq_new(arena, Index, 1);
  if (!index) return NULL;
  *index =
      (Index){values, tq_persistent_counts_build(arena, values->labels.of, input->tree->parent,
                                                 input->tree->count, values->labels.limit - 1)};
  return tq_failed(arena) ? NULL : index;
}

static bool answer(tq_arena *arena, void *untyped, const tq_batch *batch, int64_t *answers) {
  const Index *index = untyped;
  const tq_input *input = index->values->labels.input;
  const tq_tree *tree = input->tree;
  for (int32_t i = 0; i < batch->count; i++) {
    tq_path path = tq_query_path(input, batch, i);
    tq_node lca = tq_lca(tree, path.u, path.v);
    if (!tq_check_rank(arena->error, batch, i, tq_nodes_on_path(tree, path, lca))) return false;
    int32_t at[] = {path.u, path.v, lca, tree->parent[lca]};
    for (int32_t k = 0; k < 4; k++) at[k] = tq_version_root(index->counts, at[k] + 1);
    answers[i] = index->values->number_of[find_label(index->counts, at, (int32_t)batch->x[i])];
  }
  return true;
}

const tq_algorithm tq_path_kth_persistent = {
    .id = "persistent",
    .complexity = "O((n + q) log n)",
    .idea = "Keeps a version of a segment tree over the values for each vertex, and descends four "
            "at once.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
