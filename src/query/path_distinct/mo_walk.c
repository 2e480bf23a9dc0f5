// Distinct colours on a path, by Mo's algorithm with the ends moving through the tree. O(n sqrt q).
#include "mo/path_window.h"
#include "query/queries.h"
#include "query/tally.h"

TQ_HOT int64_t visit(void *statistic, const tq_path_window *window) {
  tq_tally tally = *(tq_tally *)statistic; // a copy can stay in registers
  tq_apply_moves(window, &tally, tq_tally_change);
  *(tq_tally *)statistic = tally;
  return tally.distinct;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_labels *colours = index;
  tq_tally tally = tq_tally_new(arena, colours);
  const tq_path *paths = tq_query_paths(arena, colours->input, batch);
  return paths &&
         tq_mo_paths(arena, colours->input->tree, paths, batch->count, visit, &tally, answers);
}

const tq_algorithm tq_path_distinct_mo_walk = {
    .id = "mo-walk",
    .complexity = "O(n √q)",
    .idea =
        "Moves the two ends of the path through the tree, with the queries along a Hilbert curve.",
    .file = __FILE__,
    .trace = "mo-walk",
    .build = tq_label_colours,
    .answer = answer,
};
