// Inversions on a path, by Mo's algorithm with the ends moving through the tree. O(n sqrt q log n).
//
// The window holds the whole path in order, so the LCA needs no care.
#include "mo/path_window.h"
#include "query/path_inversions/ordered_pairs.h"

TQ_HOT int64_t visit(void *statistic, const tq_path_window *window) {
  tq_ordered_pairs pairs = *(tq_ordered_pairs *)statistic; // a copy can stay in registers
  tq_apply_moves_in_order(window, &pairs, tq_ordered_pairs_change);
  *(tq_ordered_pairs *)statistic = pairs;
  return window->reversed ? pairs.rising : pairs.falling;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_ranked_tree *ranked = index;
  tq_ordered_pairs pairs = tq_ordered_pairs_new(arena, ranked);
  const tq_path *paths = tq_query_paths(arena, ranked->input, batch);
  return paths && tq_mo_paths(arena, ranked->tree, paths, batch->count, visit, &pairs, answers);
}

const tq_algorithm tq_path_inversions_mo_walk = {
    .id = "mo-walk",
    .complexity = "O(n √q log n)",
    .idea = "Moves the two ends of the path through the tree, counting smaller values with a "
            "Fenwick tree.",
    .file = __FILE__,
    .build = tq_rank_values,
    .answer = answer,
};
