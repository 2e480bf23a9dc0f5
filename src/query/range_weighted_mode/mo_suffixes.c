// The greatest value times its count in a range, as in mo_rollback.c but with nothing to roll back.
// O(n sqrt q).
//
// All the near parts at one pivot are suffixes of the same block. So each position of that block
// is given, once, its value's total from there to the pivot. Adding the far part's total makes that
// the total from there to the range's end, and a query only reads.
#include "query/range_weighted_mode/totals.h"

typedef struct {
  tq_totals far;
  tq_range known;       // the longest near part at this pivot so far
  int64_t *known_total; // by label, within it
  int64_t *to_pivot;    // by position, within it
} Suffixes;

static inline void cover(Suffixes *suffixes, tq_range near) {
  const int32_t *label = suffixes->far.label;
  tq_range known = suffixes->known;
  if (known.end != near.end) {
    for (int32_t i = known.begin; i < known.end; i++) suffixes->known_total[label[i]] = 0;
    known = (tq_range){near.end, near.end};
  }
  for (; known.begin > near.begin; known.begin--) {
    int32_t i = known.begin - 1;
    suffixes->to_pivot[i] = suffixes->known_total[label[i]] += suffixes->far.value[i];
  }
  suffixes->known = known;
}

TQ_HOT int64_t visit(void *statistic, const tq_rollback_step *step) {
  Suffixes *suffixes = statistic;
  tq_totals far = suffixes->far; // a copy can stay in registers
  tq_follow_far_part(&far, step);
  suffixes->far = far;
  cover(suffixes, step->near);

  // Two maxima, so that each step need not wait for the one before.
  const int64_t *to_pivot = suffixes->to_pivot;
  int64_t one = far.best, other = 0;
  for (int32_t i = step->near.begin, j = step->near.end - 1; i <= j; i++, j--) {
    one = tq_max64(one, to_pivot[i] + far.total[far.label[i]]);
    other = tq_max64(other, to_pivot[j] + far.total[far.label[j]]);
  }
  return tq_max64(one, other);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_labels *labels = &((tq_ranked_numbers *)index)->labels;
  int32_t n = labels->input->graph.vertex_count;
  Suffixes suffixes = {tq_totals_new(arena, labels),
                       .known_total = tq_new_zeroed(arena, int64_t, labels->limit),
                       .to_pivot = tq_new(arena, int64_t, n)};
  const tq_range *ranges = tq_query_ranges(arena, labels->input, batch);
  return ranges && tq_mo_rollback(arena, ranges, batch->count, n, visit, &suffixes, answers);
}

const tq_algorithm tq_range_weighted_mode_mo_suffixes = {
    .id = "mo-suffixes",
    .complexity = "O(n √q)",
    .idea = "Takes the queries as mo-rollback does, but reads each near end from totals kept for "
            "its block's suffixes.",
    .file = __FILE__,
    .build = tq_label_values,
    .answer = answer,
};
