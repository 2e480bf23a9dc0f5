// How many paths contain each vertex, by heavy-light decomposition. O(n + q log n).
//
// A path is O(log n) ranges of the preorder, and an ordinary difference array adds 1 to a range.
#include "query/path_cover/cover.h"

TQ_HOT void count_paths(const void *tree, const tq_node *u, const tq_node *v, int32_t count,
                        int32_t *differences) {
  tq_segment segments[TQ_MOST_SEGMENTS];
  for (int32_t k = 0; k < count; k++)
    for (int32_t i = tq_split_path(tree, (tq_path){u[k], v[k]}, true, segments); i-- > 0;) {
      differences[segments[i].nodes.begin]++;
      differences[segments[i].nodes.end]--;
    }
}

TQ_HOT void sum_prefixes(const tq_tree *tree, const int32_t *differences, int32_t *sums) {
  for (int32_t x = 0, sum = 0; x < tree->count; x++) sums[x] = sum += differences[x];
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_tree *tree = ((tq_input *)index)->tree;
  return tq_answer_cover(arena, tree, tree, count_paths, sum_prefixes, batch, answers);
}

const tq_algorithm tq_path_cover_hld = {
    .id = "hld",
    .complexity = "O(n + q log n)",
    .idea =
        "Adds 1 to each segment of each path, in a difference array over the heavy-first preorder.",
    .file = __FILE__,
    .build = tq_no_index,
    .answer = answer,
};
