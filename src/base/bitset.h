// Sets of small numbers as arrays of 64-bit words. Lengths are even, for SIMD.
#pragma once

#include "base/simd.h"

static inline int32_t tq_bitset_words(int32_t bits) { return (bits + 127) / 128 * 2; }

// Returns whether the number is new to the set.
static inline bool tq_bitset_insert(uint64_t *set, int32_t number) {
  uint64_t *word = &set[(uint32_t)number / 64], before = *word;
  *word |= UINT64_C(1) << ((uint32_t)number % 64);
  return *word != before;
}

// Adds the members of a and of b to the set.
static inline void tq_bitset_add(uint64_t *set, const uint64_t *a, const uint64_t *b,
                                 int32_t words) {
  TQ_ASSERT(words % 2 == 0);
  for (int32_t i = 0; i < words; i += 2)
    tq_store4(set + i, tq_load4(set + i) | tq_load4(a + i) | tq_load4(b + i));
}

static inline int32_t tq_bitset_count(const uint64_t *set, int32_t words) {
  TQ_ASSERT(words % 2 == 0);
  int32_t count = 0;
  for (int32_t i = 0; i < words; i += 2)
    count += __builtin_popcountll(set[i]) + __builtin_popcountll(set[i + 1]);
  return count;
}
