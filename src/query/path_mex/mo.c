// The least number missing from a path, by Mo's algorithm over the Euler tour, with blocks of
// values. O(n sqrt q + q sqrt n).
//
// Each edge is kept at its lower end, so a path's edges are its nodes without the LCA. Mo's
// algorithm changes the set far more often than it asks, which is the trade that blocks make.
#include "mo/euler_window.h"
#include "query/both_orders.h"
#include "query/path_mex/presence.h"
#include "query/queries.h"

TQ_HOT int64_t visit(void *statistic, const tq_euler_window *window) {
  tq_presence presence = *(tq_presence *)statistic; // a copy can stay in registers
  tq_slide_over_tour(*window, &presence, tq_presence_change);
  return tq_least_missing(statistic, window->lca_apart ? TQ_NONE : window->lca);
}

static bool answer(tq_arena *arena, const tq_labels *labels, const tq_batch *batch, tq_order order,
                   int64_t *answers) {
  tq_presence presence = tq_presence_new(arena, labels);
  const tq_path *paths = tq_query_paths(arena, labels->input, batch);
  return paths && tq_mo_euler(arena, labels->input->tree, paths, batch->count, order, visit,
                              &presence, answers);
}

const tq_algorithm tq_path_mex_mo = {
    .id = "mo",
    .complexity = "O(n √q + q √n)",
    .idea = "Slides a window over the Euler tour in block order, and finds the gap with blocks of "
            "values.",
    .file = __FILE__,
    .trace = "mo-tour",
    .build = tq_label_edges,
    .answer = answer_by_blocks,
};

const tq_algorithm tq_path_mex_mo_hilbert = {
    .id = "mo-hilbert",
    .complexity = "O(n √q + q √n)",
    .idea = "Slides a window over the Euler tour, with the queries along a Hilbert curve.",
    .file = __FILE__,
    .trace = "mo-tour",
    .build = tq_label_edges,
    .answer = answer_by_hilbert,
};
