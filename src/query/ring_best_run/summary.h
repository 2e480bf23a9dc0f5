// What a stretch of weights must remember for its maximum subarray to be found.
//
// The maximum subarray of two stretches lies in one of them, or is a suffix of the left one
// followed by a prefix of the right one. Each of those may be empty, so only the sum can be
// negative.
#pragma once

#include "query/updates/flips.h"

typedef struct {
  tq_pair sum, prefix, suffix, best;
} Summary;

static inline Summary empty(void) { return (Summary){.sum = {0, 0}}; }

static inline Summary single(int64_t weight) {
  tq_pair sum = with_negation(weight), best = tq_pair_max(sum, (tq_pair){0, 0});
  return (Summary){sum, best, best, best};
}

static inline Summary zeros(int32_t length) { return length ? single(0) : empty(); }

static inline Summary join(Summary left, Summary right) {
  return (Summary){
      .sum = left.sum + right.sum,
      .prefix = tq_pair_max(left.prefix, left.sum + right.prefix),
      .suffix = tq_pair_max(right.suffix, left.suffix + right.sum),
      .best = tq_pair_max(tq_pair_max(left.best, right.best), left.suffix + right.prefix),
  };
}

// The same as joining single(weight), in fewer steps: Kadane's algorithm.
static inline Summary extended(Summary of, int64_t weight) {
  tq_pair sum = of.sum + with_negation(weight);
  tq_pair suffix = tq_pair_max(of.suffix + with_negation(weight), (tq_pair){0, 0});
  return (Summary){sum, tq_pair_max(of.prefix, sum), suffix, tq_pair_max(of.best, suffix)};
}

static inline Summary reversed(Summary of) {
  return (Summary){of.sum, of.suffix, of.prefix, of.best};
}

static inline Summary changed(Summary of, Change flip) {
  return (Summary){tq_pair_swap_if(of.sum, flip), tq_pair_swap_if(of.prefix, flip),
                   tq_pair_swap_if(of.suffix, flip), tq_pair_swap_if(of.best, flip)};
}

static inline int64_t number_of(Summary one) { return (int64_t)one.sum[0]; }
static inline int64_t answer_of(Summary whole) { return (int64_t)whole.best[0]; }

// What a trace records of a summary. The worst is minus what would be best after a flip.
#define FIGURES(of)                                                                                \
  (int64_t)(of).sum[0], (int64_t)(of).prefix[0], (int64_t)(of).suffix[0], (int64_t)(of).best[0],   \
      (int64_t) - (of).prefix[1], (int64_t) - (of).suffix[1], (int64_t) - (of).best[1]
