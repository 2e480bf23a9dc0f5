// Seeded random numbers (SplitMix64).
//
// Share links hold only the generator's settings, so no change in this folder may alter its text.
// For the same reason no expression draws twice: C leaves the order of operands open.
#pragma once

#include "base/basics.h"

typedef struct {
  uint64_t state;
} tq_random;

// From 0 to count - 1, for a count up to 2^32.
static inline int64_t tq_draw_wide(tq_random *random, int64_t count) {
  uint64_t z = random->state += UINT64_C(0x9E3779B97F4A7C15);
  z = (z ^ z >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
  z = (z ^ z >> 27) * UINT64_C(0x94D049BB133111EB);
  return (int64_t)(((z ^ z >> 31) >> 32) * (uint64_t)count >> 32);
}

static inline int32_t tq_draw(tq_random *random, int32_t count) {
  return (int32_t)tq_draw_wide(random, count);
}

// From 0 to count - 1, with each order of magnitude about as likely.
static inline int32_t tq_draw_scaled(tq_random *random, int32_t count) {
  int32_t bits = 1 + tq_draw(random, tq_bit_width((uint64_t)count));
  return tq_draw(random, (int32_t)tq_min64(INT64_C(1) << bits, count));
}
