// Squared gaps on a path, by Mo's algorithm with the ends moving through the tree. O(n sqrt q).
//
// The order along the path matters, but its direction does not.
#include "mo/path_window.h"
#include "query/path_gaps/colour_queues.h"
#include "query/queries.h"

TQ_HOT int64_t visit(void *statistic, const tq_path_window *window) {
  tq_colour_queues queues = *(tq_colour_queues *)statistic; // a copy can stay in registers
  tq_apply_moves_in_order(window, &queues, tq_colour_queues_change);
  *(tq_colour_queues *)statistic = queues;
  return tq_gaps_without(&queues, window->lca);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_coloured_values *nodes = index;
  const tq_input *input = nodes->colours->input;
  tq_colour_queues queues = tq_colour_queues_new(arena, nodes);
  const tq_path *paths = tq_query_paths(arena, input, batch);
  return paths && tq_mo_paths(arena, input->tree, paths, batch->count, visit, &queues, answers) &&
         tq_gaps_fit(arena->error, answers, batch->count);
}

const tq_algorithm tq_path_gaps_mo_walk = {
    .id = "mo-walk",
    .complexity = "O(n √q)",
    .idea =
        "Moves the two ends of the path through the tree, with the queries along a Hilbert curve.",
    .file = __FILE__,
    .build = tq_colour_and_value_nodes,
    .answer = answer,
};
