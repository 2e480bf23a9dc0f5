// All that a stretch of values must remember for its largest: that one.
#pragma once

#include "query/updates/assignments.h"

typedef int64_t Summary;

// Below every value, or hld-128 would be running.
static inline Summary empty(void) { return INT64_MIN; }
static inline Summary single(int64_t value) { return value; }
static inline Summary join(Summary left, Summary right) { return tq_max64(left, right); }
static inline Summary extended(Summary of, int64_t value) { return join(of, value); }
static inline Summary reversed(Summary of) { return of; }

static inline Summary changed(Summary of, Change change) {
  return of == empty() ? of : changed_number(of, change);
}

static inline int64_t number_of(Summary one) { return one; }
static inline int64_t answer_of(Summary whole) { return whole; }
