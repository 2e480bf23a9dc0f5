// Inversions on a path, by Mo's algorithm over the Euler tour with a Fenwick tree.
// O(n sqrt q log n).
//
// A node joins or leaves the window's path at an end, so its inversions are a count of smaller or
// greater values. The LCA is the exception: it belongs between the two arms of the path. Its
// inversions are added afterwards, from counts along paths from the root.
#include "mo/euler_window.h"
#include "query/path_inversions/ordered_pairs.h"
#include "query/path_inversions/root_pairs.h"

// Answers for the path without its LCA.
TQ_HOT int64_t visit(void *statistic, const tq_euler_window *window) {
  tq_ordered_pairs pairs = *(tq_ordered_pairs *)statistic; // a copy can stay in registers
  tq_slide_over_tour_in_order(*window, &pairs, tq_ordered_pairs_change);
  *(tq_ordered_pairs *)statistic = pairs;
  if (!window->lca_apart) tq_count_pairs_of(&pairs, window->lca, TQ_LEAVE, TQ_FRONT);
  return window->reversed ? pairs.rising : pairs.falling;
}

// Adds the values on u's arm that are above the LCA's, and those on v's that are below it. An arm
// is its end's root path less the LCA's.
static bool add_lcas(tq_arena *arena, const tq_ranked_tree *ranked, const tq_path *paths,
                     int32_t count, int64_t *answers) {
  tq_root_pairs pairs = tq_root_pairs_new(arena, ranked, 4 * (int64_t)count);
  if (tq_failed(arena)) return false;
  for (int32_t i = 0; i < count; i++) {
    tq_node lca = tq_lca(ranked->tree, paths[i].u, paths[i].v), above = ranked->tree->parent[lca];
    tq_note_move(&pairs, TQ_BACK, above, lca, paths[i].u, i);
    tq_note_move(&pairs, TQ_BACK, lca, above, lca, i);
    tq_note_move(&pairs, TQ_FRONT, above, lca, paths[i].v, i);
    tq_note_move(&pairs, TQ_FRONT, lca, above, lca, i);
  }
  return tq_sweep_moves(arena, &pairs, answers);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_ranked_tree *ranked = index;
  tq_ordered_pairs pairs = tq_ordered_pairs_new(arena, ranked);
  const tq_path *paths = tq_query_paths(arena, ranked->input, batch);
  return paths &&
         tq_mo_euler(arena, ranked->tree, paths, batch->count, TQ_BLOCK_ORDER, visit, &pairs,
                     answers) &&
         add_lcas(arena, ranked, paths, batch->count, answers);
}

const tq_algorithm tq_path_inversions_mo = {
    .id = "mo",
    .complexity = "O(n √q log n)",
    .idea = "Slides a window over the Euler tour, counting smaller values with a Fenwick tree.",
    .file = __FILE__,
    .build = tq_rank_values,
    .answer = answer,
};
