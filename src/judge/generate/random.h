// Seeded random numbers (SplitMix64).
//
// Share links hold only the generator's settings, so no change in this folder may alter its text.
// For the same reason no two operands both draw: C leaves their order open.
#pragma once

#include "base/basics.h"

typedef struct {
  uint64_t state;
} tq_random;

// From 0 to count - 1.
static inline int32_t tq_draw(tq_random *random, int32_t count) {
  uint64_t z = random->state += UINT64_C(0x9E3779B97F4A7C15);
  z = (z ^ z >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
  z = (z ^ z >> 27) * UINT64_C(0x94D049BB133111EB);
  return (int32_t)(((z ^ z >> 31) >> 32) * (uint64_t)count >> 32);
}

// From 0 to count - 1, the lower the likelier.
static inline int32_t tq_draw_low(tq_random *random, int32_t count) {
  return tq_draw(random, 1 + tq_draw(random, count));
}

// From 0 to count - 1, with each order of magnitude about as likely.
static inline int32_t tq_draw_scaled(tq_random *random, int32_t count) {
  int32_t bits = 1 + tq_draw(random, tq_bit_width((uint64_t)count));
  return tq_draw(random, (int32_t)tq_min64(INT64_C(1) << bits, count));
}
