// Each value times its count, and the greatest of those totals, for a set that only grows.
#pragma once

#include "mo/rollback.h"
#include "query/labels.h"
#include "query/queries.h"

typedef struct {
  const int32_t *label; // by position
  const int64_t *value; // by position
  int64_t *total;       // by label
  int64_t best;
} tq_totals;

// Empty. Test tq_failed afterwards.
static inline tq_totals tq_totals_new(tq_arena *arena, const tq_labels *labels) {
  return (tq_totals){labels->of, labels->input->values,
                     tq_new_zeroed(arena, int64_t, labels->limit), 0};
}

// Values are never negative, so the best total can only rise.
static inline void tq_add_to_totals(tq_totals *totals, tq_range positions) {
  for (int32_t i = positions.begin; i < positions.end; i++) {
    int64_t total = totals->total[totals->label[i]] += totals->value[i];
    totals->best = tq_max64(totals->best, total);
  }
}

// Does all of a step but its near part.
static inline void tq_follow_far_part(tq_totals *totals, const tq_rollback_step *step) {
  for (int32_t i = step->dropped.begin; i < step->dropped.end; i++) {
    totals->total[totals->label[i]] = 0;
    totals->best = 0;
  }
  tq_add_to_totals(totals, step->far);
}

// A `build` that labels each position with the rank of its value.
void *tq_label_values(tq_arena *arena, const tq_input *input);
