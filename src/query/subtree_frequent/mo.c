// Frequent colours in a subtree, by Mo's algorithm over the preorder. O(n sqrt q).
#include "mo/window.h"
#include "query/queries.h"
#include "query/subtree_frequent/frequencies.h"

TQ_HOT int64_t visit(void *statistic, const tq_slide *slide) {
  tq_frequencies frequencies = *(tq_frequencies *)statistic; // a copy can stay in registers
  tq_slide_window(*slide, &frequencies, tq_frequencies_change);
  return tq_frequent_colours(&frequencies, slide->query);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_labels *colours = index;
  tq_frequencies frequencies = tq_frequencies_new(arena, colours, batch);
  const tq_range *ranges = tq_query_ranges(arena, colours->input, batch);
  return ranges && tq_mo_ranges(arena, ranges, batch->count, colours->input->tree->count,
                                TQ_BLOCK_ORDER, visit, &frequencies, answers);
}

const tq_algorithm tq_subtree_frequent_mo = {
    .id = "mo",
    .complexity = "O(n √q)",
    .idea = "Slides a window over the preorder, keeping for each k how many colours reach it.",
    .file = __FILE__,
    .trace = "mo-range",
    .build = tq_label_colours,
    .answer = answer,
};
