// What a stretch of values must remember for its maximum subarray to be found.
//
// The maximum subarray of two stretches lies in one of them, or is a suffix of the left one
// followed by a prefix of the right one. Each of those may be empty, so only the sum can be
// negative.
#pragma once

#include "query/updates/assignments.h"

typedef struct {
  int64_t length, sum, prefix, suffix, best;
} Summary;

// Equal values are best taken all together or not at all.
static inline Summary repeated(int64_t value, int64_t length) {
  int64_t sum = value * length, best = tq_max64(sum, 0);
  return (Summary){length, sum, best, best, best};
}

static inline Summary zeros(int32_t length) { return repeated(0, length); }
static inline Summary empty(void) { return zeros(0); }
static inline Summary single(int64_t value) { return repeated(value, 1); }

static inline Summary join(Summary left, Summary right) {
  return (Summary){
      .length = left.length + right.length,
      .sum = left.sum + right.sum,
      .prefix = tq_max64(left.prefix, left.sum + right.prefix),
      .suffix = tq_max64(right.suffix, left.suffix + right.sum),
      .best = tq_max64(tq_max64(left.best, right.best), left.suffix + right.prefix),
  };
}

// The same as joining single(value), in fewer steps: Kadane's algorithm.
static inline Summary extended(Summary of, int64_t value) {
  int64_t sum = of.sum + value, suffix = tq_max64(of.suffix + value, 0);
  return (Summary){of.length + 1, sum, tq_max64(of.prefix, sum), suffix, tq_max64(of.best, suffix)};
}

static inline Summary reversed(Summary of) {
  return (Summary){of.length, of.sum, of.suffix, of.prefix, of.best};
}

static inline Summary changed(Summary of, Change change) {
  return is_change(change) ? repeated(change, of.length) : of;
}

static inline int64_t number_of(Summary one) { return one.sum; }
static inline int64_t answer_of(Summary whole) { return whole.best; }

// What a trace records of a summary.
#define FIGURES(of) (of).sum, (of).prefix, (of).suffix, (of).best
