// Distinct colours in a range or subtree, by Mo's algorithm. O(n sqrt q).
#include "mo/window.h"
#include "query/queries.h"
#include "query/tally.h"

TQ_HOT int64_t visit(void *statistic, const tq_slide *slide) {
  tq_tally tally = *(tq_tally *)statistic; // a copy can stay in registers
  tq_slide_window(*slide, &tally, tq_tally_change);
  *(tq_tally *)statistic = tally;
  return tally.distinct;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_labels *colours = index;
  tq_tally tally = tq_tally_new(arena, colours);
  const tq_range *ranges = tq_query_ranges(arena, colours->input, batch);
  return ranges && tq_mo_ranges(arena, ranges, batch->count, colours->input->graph.vertex_count,
                                TQ_BLOCK_ORDER, visit, &tally, answers);
}

const tq_algorithm tq_range_distinct_mo = {
    .id = "mo",
    .complexity = "O(n √q)",
    .idea = "Slides a window from range to range in block order, with a count for each colour.",
    .file = __FILE__,
    .trace = "mo-range",
    .build = tq_label_colours,
    .answer = answer,
};
