// The sum of the most frequent colours, for a set that only grows.
//
// A colour whose count passes the greatest is the only mode, and one whose count reaches it joins
// the others. Removing one node could not be followed so.
#pragma once

#include "query/labels.h"

typedef struct {
  const int32_t *label;     // by node
  const int64_t *colour_of; // by label
  int32_t *count;           // by label
  int32_t greatest;
  tq_wide sum;
} tq_modes;

// Empty. Test tq_failed afterwards.
static inline tq_modes tq_modes_new(tq_arena *arena, const tq_ranked_numbers *colours) {
  return (tq_modes){colours->labels.of, colours->number_of,
                    .count = tq_new_zeroed(arena, int32_t, colours->labels.limit)};
}

// A tq_change. Once a node has left, all the others must leave too.
static inline void tq_modes_change(void *statistic, tq_node x, int32_t direction) {
  tq_modes *modes = statistic;
  int32_t label = modes->label[x], count = modes->count[label] += direction;
  if (direction < 0) {
    modes->greatest = 0;
  } else if (count >= modes->greatest) {
    modes->sum = (count > modes->greatest ? 0 : modes->sum) + modes->colour_of[label];
    modes->greatest = count;
  }
}
