// A bitset that tells in O(1) how many of its bits below a position are set.
//
// It is the three-level tree of prefix sums of rank_counts.h, over 64-bit words. The two lower
// levels count fewer than 2^16 bits, so setting a bit adds to eight of their cells at a time. The
// top has a cell for every 2^16 positions, which at the largest size is under the cube root.
#pragma once

#include "base/arena.h"
#include "base/simd.h"

enum { TQ_WORD_SHIFT = 6, TQ_MIDDLE_SHIFT = 11, TQ_HIGH_SHIFT = 16, TQ_SIBLINGS = 32 };

typedef struct {
  uint64_t *words;
  uint16_t *low, *middle;
  int32_t *high, high_count;
} tq_counted_bits;

// All clear, for the positions up to `last`. Test tq_failed afterwards.
static inline tq_counted_bits tq_counted_bits_new(tq_arena *arena, int32_t last) {
  int32_t high_count = (last >> TQ_HIGH_SHIFT) + 1;
  return (tq_counted_bits){tq_new_zeroed(arena, uint64_t, (last >> TQ_WORD_SHIFT) + 1),
                           tq_new_zeroed(arena, uint16_t, (last >> TQ_WORD_SHIFT) + TQ_SIBLINGS),
                           tq_new_zeroed(arena, uint16_t, (last >> TQ_MIDDLE_SHIFT) + TQ_SIBLINGS),
                           tq_new_zeroed(arena, int32_t, high_count + 3), high_count};
}

static inline int32_t tq_bits_below(tq_counted_bits bits, int32_t position) {
  uint64_t in_word = bits.words[position >> TQ_WORD_SHIFT] & ((UINT64_C(1) << (position & 63)) - 1);
  return __builtin_popcountll(in_word) + bits.low[position >> TQ_WORD_SHIFT] +
         bits.middle[position >> TQ_MIDDLE_SHIFT] + bits.high[position >> TQ_HIGH_SHIFT];
}

// A comparison gives -1 where it holds, so subtracting it counts.
static inline void tq_count_in_later_siblings(uint16_t *level, int32_t cell) {
  uint16_t *siblings = level + (cell & -TQ_SIBLINGS);
  tq_i16x8 child = (tq_i16x8){0} + (int16_t)(cell & (TQ_SIBLINGS - 1));
#pragma GCC unroll 4
  for (int32_t i = 0; i < TQ_SIBLINGS; i += 8) {
    tq_i16x8 later = (tq_i16x8){0, 1, 2, 3, 4, 5, 6, 7} + (int16_t)i > child;
    tq_store4(siblings + i, (tq_i32x4)((tq_u16x8)tq_load4(siblings + i) - (tq_u16x8)later));
  }
}

// The bit must be clear.
static inline void tq_set_counted_bit(tq_counted_bits bits, int32_t position) {
  TQ_ASSERT(!(bits.words[position >> TQ_WORD_SHIFT] >> (position & 63) & 1));
  bits.words[position >> TQ_WORD_SHIFT] |= UINT64_C(1) << (position & 63);
  tq_count_in_later_siblings(bits.low, position >> TQ_WORD_SHIFT);
  tq_count_in_later_siblings(bits.middle, position >> TQ_MIDDLE_SHIFT);
  tq_i32x4 past = (tq_i32x4){0, 1, 2, 3} - (position >> TQ_HIGH_SHIFT);
  for (int32_t i = 0; i < bits.high_count; i += 4, past += 4)
    tq_store4(bits.high + i, tq_load4(bits.high + i) - (past > 0));
}
