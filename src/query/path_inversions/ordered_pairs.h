// The inversions of a list of nodes that grows and shrinks at its ends. O(log n) for each change.
#pragma once

#include "base/fenwick.h"
#include "mo/statistic.h"
#include "query/path_inversions/ranked.h"

typedef struct {
  const int32_t *rank; // by node
  tq_fenwick ranks;
  int32_t *equal; // by rank
  int32_t length;
  int64_t falling; // pairs in which the one nearer the front is greater
  int64_t rising;  // or smaller: the inversions of the list read backwards
} tq_ordered_pairs;

// Empty. Test tq_failed afterwards.
static inline tq_ordered_pairs tq_ordered_pairs_new(tq_arena *arena, const tq_ranked_tree *ranked) {
  return (tq_ordered_pairs){.rank = ranked->rank,
                            .ranks = tq_fenwick_new(arena, ranked->limit),
                            .equal = tq_new_zeroed(arena, int32_t, ranked->limit)};
}

// Counts the pairs that x forms, standing at one end, into or out of the totals.
static inline void tq_count_pairs_of(tq_ordered_pairs *pairs, tq_node x, int32_t change,
                                     tq_end end) {
  int64_t smaller = tq_fenwick_prefix(pairs->ranks, pairs->rank[x]);
  int64_t greater = pairs->length - smaller - pairs->equal[pairs->rank[x]];
  pairs->falling += change * (end == TQ_FRONT ? smaller : greater);
  pairs->rising += change * (end == TQ_FRONT ? greater : smaller);
}

// A tq_change_at.
static inline void tq_ordered_pairs_change(void *statistic, tq_node x, int32_t change, tq_end end) {
  tq_ordered_pairs *pairs = statistic;
  tq_count_pairs_of(pairs, x, change, end);
  tq_fenwick_add(pairs->ranks, pairs->rank[x], change);
  pairs->equal[pairs->rank[x]] += change;
  pairs->length += change;
}
