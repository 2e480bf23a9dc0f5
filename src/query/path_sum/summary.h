// What a stretch of values must remember for its sum to survive an assignment.
#pragma once

#include "query/updates/assignments.h"

typedef struct {
  int64_t length, sum;
} Summary;

static inline Summary empty(void) { return (Summary){0, 0}; }
static inline Summary single(int64_t value) { return (Summary){1, value}; }

static inline Summary join(Summary left, Summary right) {
  return (Summary){left.length + right.length, left.sum + right.sum};
}

static inline Summary reversed(Summary of) { return of; }

static inline Summary changed(Summary of, Change change) {
  return is_change(change) ? (Summary){of.length, change * of.length} : of;
}

static inline int64_t number_of(Summary one) { return one.sum; }
static inline int64_t answer_of(Summary whole) { return whole.sum; }

// What a trace records of a summary.
#define FIGURES(of) (of).sum
