// The Change of weights: a flip, or none. Two flips cancel, in either order.
//
// Summaries keep each figure as a pair: for the weights as they are, and as a flip would leave
// them. Both halves are then joined by the same instructions, and a flip only swaps them.
#pragma once

#include "base/pair.h"
#include "query/updates/updatable.h"

typedef uint8_t Change;
enum { CHANGES_COMMUTE = true, ON_EDGES = true };
static const tq_scope SCOPE = TQ_PATH_WEIGHTS;

static inline Change no_change(void) { return false; }
static inline bool is_change(Change flip) { return flip; }
static inline Change compose(Change older, Change newer) { return older ^ newer; }

static inline bool overwrites(Change flip) {
  (void)flip;
  return false;
}

// A flip has no use for the operation's x.
static inline Change change_of(int64_t x) {
  (void)x;
  return true;
}

static inline int64_t changed_number(int64_t number, Change flip) {
  return flip ? -number : number;
}

static inline tq_pair with_negation(int64_t number) {
  return (tq_pair){(double)number, -(double)number};
}
