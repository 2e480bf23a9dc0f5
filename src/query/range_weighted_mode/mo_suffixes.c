// The greatest value times its count in a range, as in mo_rollback.c but with nothing to roll back.
// O(n sqrt q).
//
// All the near parts at one pivot are suffixes of the same block. So each position of that block
// is given, once, its value's total from there to the pivot. Adding the far part's total makes that
// the total from there to the range's end, and a query only reads.
//
// The far part's best total only rises. A position whose total to the end of the whole sequence
// does not pass it can no longer matter at this pivot, and is dropped.
#include "query/range_weighted_mode/totals.h"

typedef struct {
  int32_t position, label;
  int64_t to_pivot;
} Candidate;

typedef struct {
  tq_totals far;
  const int64_t *to_end; // by position
  tq_range known;        // the longest near part at this pivot so far
  int64_t *known_total;  // by label, within it
  Candidate *candidates; // its positions, last first
  int32_t count;
  int64_t pruned_at; // the best total when candidates were last dropped
} Suffixes;

static inline void cover(Suffixes *suffixes, tq_range near) {
  const int32_t *label = suffixes->far.label;
  tq_range known = suffixes->known;
  if (known.end != near.end) {
    for (int32_t i = known.begin; i < known.end; i++) suffixes->known_total[label[i]] = 0;
    known = (tq_range){near.end, near.end};
    suffixes->pruned_at = suffixes->count = 0;
  }
  for (; known.begin > near.begin; known.begin--) {
    int32_t i = known.begin - 1;
    int64_t to_pivot = suffixes->known_total[label[i]] += suffixes->far.value[i];
    suffixes->candidates[suffixes->count++] = (Candidate){i, label[i], to_pivot};
    TQ_WORK(1);
  }
  suffixes->known = known;
}

// It is worth a pass only when the best total has risen by an eighth.
static inline void prune(Suffixes *suffixes) {
  int64_t best = suffixes->far.best;
  if (best - best / 8 <= suffixes->pruned_at) return;
  int32_t kept = 0;
  for (int32_t i = 0; i < suffixes->count; i++) {
    suffixes->candidates[kept] = suffixes->candidates[i];
    kept += suffixes->to_end[suffixes->candidates[i].position] > best;
  }
  TQ_WORK(suffixes->count);
  suffixes->count = kept;
  suffixes->pruned_at = best;
}

TQ_HOT int64_t visit(void *statistic, const tq_rollback_step *step) {
  Suffixes *suffixes = statistic;
  tq_totals far = suffixes->far; // a copy can stay in registers
  tq_follow_far_part(&far, step);
  suffixes->far = far;
  cover(suffixes, step->near);
  prune(suffixes);

  Candidate *at = suffixes->candidates;
  at[suffixes->count].position = TQ_NONE; // ends the loop
  for (int32_t begin = step->near.begin; at->position >= begin; at++)
    far.best = tq_max64(far.best, at->to_pivot + far.total[at->label]);
  TQ_WORK(at - suffixes->candidates);
  return far.best;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_labels *labels = &((tq_ranked_numbers *)index)->labels;
  int32_t n = labels->input->graph.vertex_count;
  int64_t *to_end = tq_new(arena, int64_t, n);
  Suffixes suffixes = {tq_totals_new(arena, labels), to_end,
                       .known_total = tq_new_zeroed(arena, int64_t, labels->limit),
                       .candidates = tq_new(arena, Candidate, n + 1)};
  const tq_range *ranges = tq_query_ranges(arena, labels->input, batch);
  if (!ranges) return false;
  int64_t *total = suffixes.known_total; // borrowed, and left all zeros
  for (int32_t i = n; i-- > 0;) to_end[i] = total[labels->of[i]] += labels->input->values[i];
  for (int32_t label = 0; label < labels->limit; label++) total[label] = 0;
  // A near part costs little here, so the blocks are as wide as for twice the length.
  return tq_mo_rollback(arena, ranges, batch->count, 2 * n, visit, &suffixes, answers);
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
