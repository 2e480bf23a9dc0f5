// Couples on a path, by Mo's algorithm over the Euler tour. O(n sqrt q).
//
// A node that enters forms a couple with each of its partners in the window.
#include "mo/euler_window.h"
#include "query/both_orders.h"
#include "query/path_couples/couples.h"
#include "query/queries.h"

TQ_HOT int64_t visit(void *statistic, const tq_euler_window *window) {
  tq_couples couples = *(tq_couples *)statistic; // a copy can stay in registers
  tq_slide_over_tour(*window, &couples, tq_couples_change);
  *(tq_couples *)statistic = couples;
  return couples.total + (window->lca_apart ? tq_partners(&couples, window->lca) : 0);
}

static bool answer(tq_arena *arena, const tq_labels *labels, const tq_batch *batch, tq_order order,
                   int64_t *answers) {
  tq_couples couples = tq_couples_new(arena, labels);
  const tq_path *paths = tq_query_paths(arena, labels->input, batch);
  return paths && tq_mo_euler(arena, labels->input->tree, paths, batch->count, order, visit,
                              &couples, answers);
}

const tq_algorithm tq_path_couples_mo = {
    .id = "mo",
    .complexity = "O(n √q)",
    .idea = "Slides a window over the Euler tour, with the queries in block order.",
    .file = __FILE__,
    .trace = "mo-tour",
    .build = tq_label_couples,
    .answer = answer_by_blocks,
};

const tq_algorithm tq_path_couples_mo_hilbert = {
    .id = "mo-hilbert",
    .complexity = "O(n √q)",
    .idea = "Slides a window over the Euler tour, with the queries along a Hilbert curve.",
    .file = __FILE__,
    .trace = "mo-tour",
    .build = tq_label_couples,
    .answer = answer_by_hilbert,
};
