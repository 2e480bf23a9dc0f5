// Couples on a path, by Mo's algorithm with the ends moving through the tree. O(n sqrt q).
#include "mo/path_window.h"
#include "query/path_couples/couples.h"
#include "query/queries.h"

TQ_HOT int64_t visit(void *statistic, const tq_path_window *window) {
  tq_couples couples = *(tq_couples *)statistic; // a copy can stay in registers
  tq_apply_moves(window, &couples, tq_couples_change);
  *(tq_couples *)statistic = couples;
  return couples.total;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_labels *labels = index;
  tq_couples couples = tq_couples_new(arena, labels);
  const tq_path *paths = tq_query_paths(arena, labels->input, batch);
  return paths &&
         tq_mo_paths(arena, labels->input->tree, paths, batch->count, visit, &couples, answers);
}

const tq_algorithm tq_path_couples_mo_walk = {
    .id = "mo-walk",
    .complexity = "O(n √q)",
    .idea =
        "Moves the two ends of the path through the tree, with the queries along a Hilbert curve.",
    .file = __FILE__,
    .trace = "mo-walk",
    .build = tq_label_couples,
    .answer = answer,
};
