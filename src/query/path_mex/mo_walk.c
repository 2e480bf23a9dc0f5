// The least number missing from a path, by Mo's algorithm with the ends moving through the tree.
// O(n sqrt q + q sqrt n).
#include "mo/path_window.h"
#include "query/path_mex/presence.h"
#include "query/queries.h"

TQ_HOT int64_t visit(void *statistic, const tq_path_window *window) {
  tq_presence presence = *(tq_presence *)statistic; // a copy can stay in registers
  tq_apply_moves(window, &presence, tq_presence_change);
  return tq_least_missing(statistic, window->lca);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_labels *labels = index;
  tq_presence presence = tq_presence_new(arena, labels);
  const tq_path *paths = tq_query_paths(arena, labels->input, batch);
  return paths &&
         tq_mo_paths(arena, labels->input->tree, paths, batch->count, visit, &presence, answers);
}

const tq_algorithm tq_path_mex_mo_walk = {
    .id = "mo-walk",
    .complexity = "O(n √q + q √n)",
    .idea =
        "Moves the two ends of the path through the tree, with the queries along a Hilbert curve.",
    .file = __FILE__,
    .trace = "mo-walk",
    .build = tq_label_edges,
    .answer = answer,
};
