// How many paths contain each vertex, by a difference array on the tree. O(n + q).
//
// For each path, add 1 at both ends, and take 1 away at the LCA and at its parent. The sum over a
// subtree is then 1 if the path contains the subtree's top, and 0 if not. One pass from the leaves
// up finds all those sums.
#include "query/path_cover/cover.h"
#include "tree/lca_table.h"

// `differences` is by node + 1, which leaves a place for the root's parent.
TQ_HOT void count_paths(const void *index, const tq_node *u, const tq_node *v, int32_t count,
                        int32_t *differences) {
  const tq_lca_table *table = index;
  tq_node lca[TQ_COVER_CHUNK], above[TQ_COVER_CHUNK];
  tq_table_lcas(table, u, v, lca, count);
  tq_look_up_each(table->tree->parent, lca, above, count);
  for (int32_t i = 0; i < count; i++) {
    differences[u[i] + 1]++;
    differences[v[i] + 1]++;
    differences[lca[i] + 1]--;
    differences[above[i] + 1]--;
  }
}

TQ_HOT void sum_subtrees(const tq_tree *tree, const int32_t *differences, int32_t *sums) {
  for (tq_node x = 0; x < tree->count; x++) sums[x] = differences[x + 1];
  for (tq_node x = tree->count - 1; x > 0; x--) sums[tree->parent[x]] += sums[x];
}

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_lca_table_build(arena, input->tree);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_tree *tree = ((tq_lca_table *)index)->tree;
  return tq_answer_cover(arena, tree, index, count_paths, sum_subtrees, batch, answers);
}

const tq_algorithm tq_path_cover_differences = {
    .id = "differences",
    .complexity = "O(n + q)",
    .idea = "Marks each path's ends and its LCA, then sums every subtree in one pass.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
