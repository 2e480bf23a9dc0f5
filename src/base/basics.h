// The types and one-line helpers that every file uses.
#pragma once

#include "base/assert.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// A vertex as the caller numbers it, from 0.
typedef int32_t tq_vertex;
enum { TQ_NONE = -1 };

// The positions begin .. end - 1.
typedef struct {
  int32_t begin, end;
} tq_range;

// For sums that may pass 64 bits on the way to an answer.
__extension__ typedef __int128 tq_wide;

// Marks a loop that takes its body as a function pointer. Inlining it turns the pointer into a
// direct call, so each user gets a loop of its own, as with a C++ template.
#define TQ_TEMPLATE static inline __attribute__((always_inline))

// Marks hot work that must stay a function of its own. A browser optimises wasm while it runs,
// but a call in progress keeps the slow code, so only what is called often gets fast in time.
#define TQ_HOT static __attribute__((noinline))

#define TQ_COUNT_OF(array) ((int32_t)(sizeof(array) / sizeof *(array)))

static inline int32_t tq_min(int32_t a, int32_t b) { return a < b ? a : b; }
static inline int32_t tq_max(int32_t a, int32_t b) { return a > b ? a : b; }
static inline int64_t tq_min64(int64_t a, int64_t b) { return a < b ? a : b; }
static inline int64_t tq_max64(int64_t a, int64_t b) { return a > b ? a : b; }
static inline uint64_t tq_magnitude(int64_t x) { return x < 0 ? 0 - (uint64_t)x : (uint64_t)x; }

// Both ends included.
typedef struct {
  int64_t least, most;
} tq_interval;

// From the least to the most of one or more numbers.
static inline tq_interval tq_interval_of(const int64_t *numbers, int32_t count) {
  int64_t least = numbers[0], most = numbers[0];
  for (int32_t i = 1; i < count; i++) {
    least = tq_min64(least, numbers[i]);
    most = tq_max64(most, numbers[i]);
  }
  return (tq_interval){least, most};
}

// All ones if the condition holds. Where a branch would be a coin toss, choose with this mask. The
// empty assembly keeps the compiler from turning it back into a branch.
static inline int32_t tq_mask_if(bool condition) {
  int32_t mask = -(int32_t)condition;
  __asm__("" : "+r"(mask));
  return mask;
}

static inline int32_t tq_select(int32_t mask, int32_t if_set, int32_t if_clear) {
  return if_clear ^ ((if_set ^ if_clear) & mask);
}

// How many bits it takes to write x: 0 for 0, 3 for 4 to 7.
static inline int32_t tq_bit_width(uint64_t x) { return x ? 64 - __builtin_clzll(x) : 0; }

// Rounds down.
static inline int32_t tq_sqrt(int64_t x) { return (int32_t)__builtin_sqrt((double)x); }
