// How many distinct colours a changing set of nodes has. O(1) for each change.
#pragma once

#include "query/labels.h"

typedef struct {
  const int32_t *colour; // by node
  int32_t *count;        // by colour
  int32_t distinct;
} tq_tally;

// Empty. Test tq_failed afterwards.
static inline tq_tally tq_tally_new(tq_arena *arena, const tq_labels *colours) {
  return (tq_tally){colours->of, tq_new_zeroed(arena, int32_t, colours->limit), 0};
}

// A colour comes or goes when the smaller of its counts, before and after, is 0.
static inline void tq_tally_colour(tq_tally *tally, int32_t colour, int32_t change) {
  int32_t *count = &tally->count[colour];
  int32_t smaller = *count - (change < 0);
  *count += change;
  TQ_ASSERT(*count >= 0);
  tally->distinct += change * (smaller == 0);
}

// A tq_change.
static inline void tq_tally_change(void *statistic, tq_node x, int32_t change) {
  tq_tally *tally = statistic;
  tq_tally_colour(tally, tally->colour[x], change);
  TQ_TRACE("change", x, change > 0, tally->count[tally->colour[x]], tally->distinct);
}
