// How many colours occur at least k times in a changing set of nodes, for every k. O(1) to change.
#pragma once

#include "query/labels.h"

typedef struct {
  const int32_t *colour; // by node
  int32_t *count;        // by colour
  int32_t *at_least;     // by k, up to n + 1
  int32_t node_count;
  const int64_t *threshold; // by query
} tq_frequencies;

// Empty. Test tq_failed afterwards.
static inline tq_frequencies tq_frequencies_new(tq_arena *arena, const tq_labels *colours,
                                                const tq_batch *batch) {
  int32_t n = colours->input->tree->count;
  return (tq_frequencies){colours->of, tq_new_zeroed(arena, int32_t, colours->limit),
                          tq_new_zeroed(arena, int32_t, n + 2), n, batch->x};
}

// A tq_change. A count that goes between k - 1 and k changes the answer for k alone.
static inline void tq_frequencies_change(void *statistic, tq_node x, int32_t change) {
  tq_frequencies *frequencies = statistic;
  int32_t *count = &frequencies->count[frequencies->colour[x]];
  int32_t larger = *count + (change > 0);
  *count += change;
  TQ_ASSERT(*count >= 0);
  frequencies->at_least[larger] += change;
  TQ_TRACE("change", x, change > 0, *count, frequencies->at_least[larger]);
}

static inline int64_t tq_frequent_colours(const tq_frequencies *frequencies, int32_t query) {
  return frequencies
      ->at_least[tq_min64(frequencies->threshold[query], frequencies->node_count + 1)];
}
