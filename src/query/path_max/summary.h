// What a stretch of weights must remember for its heaviest edge: that, and the heaviest there
// would be after a flip, which is minus the lightest.
#pragma once

#include "query/updates/flips.h"

#include <math.h>

typedef tq_pair Summary;

static inline Summary empty(void) { return (Summary){-INFINITY, -INFINITY}; }
static inline Summary single(int64_t weight) { return with_negation(weight); }
static inline Summary zeros(int32_t length) { return length ? single(0) : empty(); }
static inline Summary join(Summary left, Summary right) { return tq_pair_max(left, right); }
static inline Summary extended(Summary of, int64_t weight) { return join(of, single(weight)); }
static inline Summary reversed(Summary of) { return of; }
static inline Summary changed(Summary of, Change flip) { return tq_pair_swap_if(of, flip); }

static inline int64_t number_of(Summary one) { return (int64_t)one[0]; }
static inline int64_t answer_of(Summary whole) { return isinf(whole[0]) ? 0 : (int64_t)whole[0]; }

// What a trace records of a summary.
#define FIGURES(of) (int64_t)(of)[0], (int64_t) - (of)[1]
