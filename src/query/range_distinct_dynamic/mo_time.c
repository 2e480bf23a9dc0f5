// Distinct colours in a range whose colours change, by Mo's algorithm with a time axis.
// O(n sqrt q + q n^(2/3)).
#include "query/recolouring.h"
#include "query/tally.h"

typedef struct {
  tq_timeline timeline;
  tq_tally tally; // its colours are the timeline's labels
} Counting;

static inline void change_colour(void *statistic, int32_t label, int32_t change) {
  tq_tally *tally = statistic;
  tq_tally_colour(tally, label, change);
  TQ_TRACE("recount", change > 0, tally->count[label], tally->distinct);
}

TQ_HOT int64_t visit(void *statistic, const tq_slide *slide) {
  Counting *counting = statistic;
  tq_tally tally = counting->tally; // copies can stay in registers
  tq_range range = slide->to;
  tq_slide_window(*slide, &tally, tq_tally_change);
  tq_move_in_time(&counting->timeline, slide->query, &range, tq_range_holds, &tally, change_colour);
  counting->tally = tally;
  return tally.distinct;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_input *input = ((tq_recolouring *)index)->input;
  tq_timed_batch timed;
  if (!tq_lay_out_in_time(arena, index, batch, &timed)) return false;
  tq_labels labels = {input, timed.timeline.label, timed.label_count};
  Counting counting = {timed.timeline, tq_tally_new(arena, &labels)};
  const tq_range *ranges = tq_query_ranges(arena, input, &timed.queries);
  return ranges && tq_mo_ranges_in_time(arena, ranges, timed.timeline.time_of, batch->ask_count,
                                        input->graph.vertex_count, visit, &counting, answers);
}

const tq_algorithm tq_range_distinct_dynamic_mo_time = {
    .id = "mo-time",
    .complexity = "O(n √q + q ∛n²)",
    .idea = "Slides a window from range to range, and its time through the updates.",
    .file = __FILE__,
    .trace = "mo-time-range",
    .build = tq_recolouring_build,
    .answer = answer,
};
