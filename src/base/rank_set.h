// A set of distinct numbers that tells in O(1) how many members are below a number.
//
// It is the three-level tree of prefix sums of rank_counts.h, with digits of eight bits. No number
// comes twice, so the lowest counts fit in a byte and the middle ones in two. That keeps it in the
// cache, and an insertion adds to 16 or 8 cells at a time: O(1 + limit / 2^16).
#pragma once

#include "base/arena.h"
#include "base/simd.h"

typedef struct {
  uint8_t *low;
  uint16_t *middle;
  int32_t *high;
  int32_t high_count;
} tq_rank_set;

enum { TQ_DIGITS = 256 };

// Empty, for numbers below `limit`. Test tq_failed afterwards.
static inline tq_rank_set tq_rank_set_new(tq_arena *arena, int32_t limit) {
  return (tq_rank_set){tq_new_zeroed(arena, uint8_t, limit + TQ_DIGITS),
                       tq_new_zeroed(arena, uint16_t, (limit >> 8) + TQ_DIGITS),
                       tq_new_zeroed(arena, int32_t, (limit >> 16) + 1), (limit >> 16) + 1};
}

static inline int32_t tq_members_below(tq_rank_set set, int32_t number) {
  return set.low[number] + set.middle[number >> 8] + set.high[number >> 16];
}

// A comparison gives -1 where it holds, so subtracting it counts. Sweeping whole blocks keeps the
// loops predictable.
static inline void tq_rank_set_insert(tq_rank_set set, int32_t number) {
  uint8_t *low = set.low + (number & -TQ_DIGITS), low_digit = (uint8_t)number;
  tq_u8x16 bytes = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
  for (int32_t i = 0; i < TQ_DIGITS; i += 16, bytes += 16)
    tq_store4(low + i, (tq_i32x4)((tq_u8x16)tq_load4(low + i) - (tq_u8x16)(bytes > low_digit)));

  uint16_t *middle = set.middle + (number >> 8 & -TQ_DIGITS), middle_digit = (uint8_t)(number >> 8);
  tq_u16x8 halves = {0, 1, 2, 3, 4, 5, 6, 7};
  for (int32_t i = 0; i < TQ_DIGITS; i += 8, halves += 8)
    tq_store4(middle + i,
              (tq_i32x4)((tq_u16x8)tq_load4(middle + i) - (tq_u16x8)(halves > middle_digit)));

  for (int32_t i = 0; i < set.high_count; i++) set.high[i] += i > number >> 16;
}
