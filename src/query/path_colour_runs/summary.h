// What a stretch of colours must remember for its runs to be counted: how many it has, and its two
// ends. Where two stretches meet in the same colour, two runs become one.
#pragma once

#include "query/updates/updatable.h"

// A coat of paint, or none. The newer one wins. Any integer may be a colour, hence the flag.
typedef struct {
  int64_t colour;
  bool paints;
} Change;

enum { CHANGES_COMMUTE = false, ON_EDGES = false };
static const tq_scope SCOPE = TQ_PATH_COLOURS;

static inline Change no_change(void) { return (Change){0}; }
static inline Change change_of(int64_t colour) { return (Change){colour, true}; }
static inline bool is_change(Change change) { return change.paints; }
static inline Change compose(Change older, Change newer) { return newer.paints ? newer : older; }

static inline int64_t changed_number(int64_t colour, Change change) {
  return change.paints ? change.colour : colour;
}

// The ends mean nothing when there are no runs.
typedef struct {
  int64_t first, last;
  int32_t runs;
} Summary;

static inline Summary empty(void) { return (Summary){0}; }
static inline Summary single(int64_t colour) { return (Summary){colour, colour, 1}; }

static inline Summary join(Summary left, Summary right) {
  bool merges = (left.runs > 0) & (right.runs > 0) & (left.last == right.first);
  return (Summary){left.runs ? left.first : right.first, right.runs ? right.last : left.last,
                   left.runs + right.runs - merges};
}

static inline Summary extended(Summary of, int64_t colour) { return join(of, single(colour)); }
static inline Summary reversed(Summary of) { return (Summary){of.last, of.first, of.runs}; }

static inline Summary changed(Summary of, Change change) {
  return change.paints ? (Summary){change.colour, change.colour, of.runs > 0} : of;
}

static inline int64_t number_of(Summary one) { return one.first; }
static inline int64_t answer_of(Summary whole) { return whole.runs; }
