// A multiset of small numbers: how many are below a bound in O(1), a change in O(cube root k).
//
// It is a three-level tree of prefix sums. A number is three digits, and each level holds, for
// every digit, how many members share the digits before it and have a smaller one there. Reading
// is three loads; a change adds to the rest of three blocks, which SIMD does four cells at a time.
#pragma once

#include "base/arena.h"
#include "base/simd.h"
#include "base/work.h"

typedef struct {
  int32_t *low, *middle, *high;
  int32_t digit_bits;
} tq_rank_counts;

// Empty, for numbers below `limit` and bounds up to it. Test tq_failed afterwards.
static inline tq_rank_counts tq_rank_counts_new(tq_arena *arena, int32_t limit) {
  int32_t bits = tq_max(2, (tq_bit_width((uint64_t)limit) + 2) / 3), block = 1 << bits;
  return (tq_rank_counts){tq_new_zeroed(arena, int32_t, limit + block),
                          tq_new_zeroed(arena, int32_t, (limit >> bits) + block),
                          tq_new_zeroed(arena, int32_t, (limit >> 2 * bits) + block), bits};
}

static inline int32_t tq_ranks_below(tq_rank_counts counts, int32_t bound) {
  return counts.low[bound] + counts.middle[bound >> counts.digit_bits] +
         counts.high[bound >> 2 * counts.digit_bits];
}

// Adds to the cells after `cell` in its block. Sweeping the whole block keeps the loop predictable.
static inline void tq_add_after(int32_t *level, int32_t cell, int32_t block, int32_t amount) {
  int32_t digit = cell & (block - 1);
  tq_i32x4 past = (tq_i32x4){0, 1, 2, 3} - digit;
  for (int32_t *at = level + cell - digit, *end = at + block; at < end; at += 4, past += 4)
    tq_store4(at, tq_load4(at) + ((past > 0) & amount));
}

static inline void tq_rank_counts_add(tq_rank_counts counts, int32_t number, int32_t amount) {
  int32_t bits = counts.digit_bits;
  tq_add_after(counts.low, number, 1 << bits, amount);
  tq_add_after(counts.middle, number >> bits, 1 << bits, amount);
  tq_add_after(counts.high, number >> 2 * bits, 1 << bits, amount);
}
