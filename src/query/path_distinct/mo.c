// Distinct colours on a path, by Mo's algorithm over the Euler tour. O(n sqrt q).
//
// The window holds the path, perhaps without its LCA, and a tally follows the window.
#include "mo/euler_window.h"
#include "query/both_orders.h"
#include "query/queries.h"
#include "query/tally.h"

TQ_HOT int64_t visit(void *statistic, const tq_euler_window *window) {
  tq_tally tally = *(tq_tally *)statistic; // a copy can stay in registers
  tq_slide_over_tour(*window, &tally, tq_tally_change);
  *(tq_tally *)statistic = tally;
  bool lca_is_new = window->lca_apart && tally.count[tally.colour[window->lca]] == 0;
  return tally.distinct + lca_is_new;
}

static bool answer(tq_arena *arena, const tq_labels *labels, const tq_batch *batch, tq_order order,
                   int64_t *answers) {
  tq_tally tally = tq_tally_new(arena, labels);
  const tq_path *paths = tq_query_paths(arena, labels->input, batch);
  return paths && tq_mo_euler(arena, labels->input->tree, paths, batch->count, order, visit, &tally,
                              answers);
}

const tq_algorithm tq_path_distinct_mo = {
    .id = "mo",
    .complexity = "O(n √q)",
    .idea = "Slides a window over the Euler tour, with the queries in block order.",
    .file = __FILE__,
    .trace = "mo-tour",
    .build = tq_label_colours,
    .answer = answer_by_blocks,
};

const tq_algorithm tq_path_distinct_mo_hilbert = {
    .id = "mo-hilbert",
    .complexity = "O(n √q)",
    .idea = "Slides a window over the Euler tour, with the queries along a Hilbert curve.",
    .file = __FILE__,
    .trace = "mo-tour",
    .build = tq_label_colours,
    .answer = answer_by_hilbert,
};
