// The Change of values: the number that replaces them all, or none. The newer one wins.
#pragma once

#include "query/updates/updatable.h"

typedef int64_t Change;
enum { CHANGES_COMMUTE = false, ON_EDGES = false };
static const tq_scope SCOPE = TQ_PATH_VALUES;

// No value is this large where 64 bits are enough for sums.
static inline Change no_change(void) { return INT64_MIN; }
static inline bool is_change(Change change) { return change != no_change(); }
static inline bool overwrites(Change change) { return is_change(change); }
static inline Change compose(Change older, Change newer) {
  return is_change(newer) ? newer : older;
}
static inline Change change_of(int64_t x) {
  TQ_ASSERT(is_change(x));
  return x;
}

static inline int64_t changed_number(int64_t number, Change change) {
  return compose(number, change);
}
