// A set of distinct numbers that tells in two loads how many members are below a number.
//
// It is rank_counts.h with two levels in place of three, for when reads far outnumber insertions.
// No number comes twice, so the lower counts fit in 16 bits. An insertion is O(sqrt limit).
#pragma once

#include "base/arena.h"
#include "base/simd.h"

typedef struct {
  uint16_t *low;
  int32_t *high;
  int32_t low_bits, high_count;
} tq_rank_set;

// An insertion takes this many cells at a step, which is four vectors.
enum { TQ_LOW_STEP = 32, TQ_HIGH_STEP = 16 };

// Empty, for numbers below `limit`. Test tq_failed afterwards.
static inline tq_rank_set tq_rank_set_new(tq_arena *arena, int32_t limit) {
  int32_t bits = tq_max(5, (tq_bit_width((uint64_t)limit) + 1) / 2), blocks = (limit >> bits) + 1;
  return (tq_rank_set){tq_new_zeroed(arena, uint16_t, blocks << bits),
                       tq_new_zeroed(arena, int32_t, blocks + TQ_HIGH_STEP), bits, blocks};
}

// The two cells that count the members below a number. Keeping them spares all arithmetic.
typedef struct {
  const uint16_t *low;
  const int32_t *high;
} tq_rank_cells;

static inline tq_rank_cells tq_cells_of(tq_rank_set set, int32_t number) {
  return (tq_rank_cells){set.low + number, set.high + (number >> set.low_bits)};
}

static inline int32_t tq_members_below(tq_rank_cells cells) { return *cells.low + *cells.high; }

// A comparison gives -1 where it holds, so subtracting it counts.
static inline void tq_rank_set_insert(tq_rank_set set, int32_t number) {
  int32_t block = number >> set.low_bits;
  uint16_t *low = set.low + (number & -TQ_LOW_STEP), *end = set.low + ((block + 1) << set.low_bits);
  tq_i16x8 past = (tq_i16x8){0, 1, 2, 3, 4, 5, 6, 7} - (int16_t)(number & (TQ_LOW_STEP - 1));
#pragma GCC unroll 4
  for (int32_t i = 0; i < TQ_LOW_STEP; i += 8, past += 8)
    tq_store4(low + i, (tq_i32x4)((tq_i16x8)tq_load4(low + i) - (past > 0)));
  while ((low += TQ_LOW_STEP) < end)
#pragma GCC unroll 4
    for (int32_t i = 0; i < TQ_LOW_STEP; i += 8)
      tq_store4(low + i, (tq_i32x4)((tq_i16x8)tq_load4(low + i) + 1));

  for (int32_t *high = set.high + block + 1; high < set.high + set.high_count; high += TQ_HIGH_STEP)
#pragma GCC unroll 4
    for (int32_t i = 0; i < TQ_HIGH_STEP; i += 4) tq_store4(high + i, tq_load4(high + i) + 1);
}
