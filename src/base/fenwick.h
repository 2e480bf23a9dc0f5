// Fenwick tree: add at a position, and sum a prefix, each in O(log n).
//
// Cell i (from 1) holds the sum of the positions i - lowbit(i) .. i - 1. Sums wrap modulo 2^64,
// so a result is right whenever it fits, even if a partial sum does not.
#pragma once

#include "base/arena.h"
#include "base/work.h"

typedef struct {
  uint64_t *cells;
  int32_t length;
} tq_fenwick;

// All zeros. Test tq_failed afterwards.
static inline tq_fenwick tq_fenwick_new(tq_arena *arena, int32_t length) {
  return (tq_fenwick){tq_new_zeroed(arena, uint64_t, length + 1), length};
}

static inline void tq_fenwick_add(tq_fenwick tree, int32_t position, int64_t amount) {
  TQ_ASSERT(0 <= position && position <= tree.length);
  for (int32_t i = position + 1; i <= tree.length; i += i & -i) {
    tree.cells[i] += (uint64_t)amount;
    TQ_WORK(1);
  }
}

// The sum of the positions below `end`.
static inline int64_t tq_fenwick_prefix(tq_fenwick tree, int32_t end) {
  TQ_ASSERT(0 <= end && end <= tree.length);
  uint64_t sum = 0;
  for (int32_t i = end; i > 0; i &= i - 1) sum += tree.cells[i];
  TQ_WORK(__builtin_popcount((unsigned)end));
  return (int64_t)sum;
}
