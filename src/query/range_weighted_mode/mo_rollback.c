// The greatest value times its count in a range, by Mo's algorithm with rollback. O(n sqrt q).
//
// When a position enters, one total rises, and the best is the larger of it and the old best. When
// one leaves, nothing tells the next best. So no position ever leaves: see mo/rollback.h.
#include "query/range_weighted_mode/totals.h"

TQ_HOT int64_t visit(void *statistic, const tq_rollback_step *step) {
  tq_totals totals = *(tq_totals *)statistic; // a copy can stay in registers
  tq_follow_far_part(&totals, step);
  *(tq_totals *)statistic = totals;

  // The near part raises only the copy's best total, so rolling that back is forgetting it.
  tq_add_to_totals(&totals, step->near);
  for (int32_t i = step->near.begin; i < step->near.end; i++)
    totals.total[totals.label[i]] -= totals.value[i];
  TQ_WORK(2 * (step->near.end - step->near.begin));
  return totals.best;
}

void *tq_label_values(tq_arena *arena, const tq_input *input) {
  return tq_rank_numbers(arena, input, input->values);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_labels *labels = &((tq_ranked_numbers *)index)->labels;
  tq_totals totals = tq_totals_new(arena, labels);
  const tq_range *ranges = tq_query_ranges(arena, labels->input, batch);
  return ranges && tq_mo_rollback(arena, ranges, batch->count, labels->input->graph.vertex_count,
                                  visit, &totals, answers);
}

const tq_algorithm tq_range_weighted_mode_mo_rollback = {
    .id = "mo-rollback",
    .complexity = "O(n √q)",
    .idea = "Only ever adds positions: the far end for good, and the near end for one query before "
            "rolling back.",
    .file = __FILE__,
    .build = tq_label_values,
    .answer = answer,
};
