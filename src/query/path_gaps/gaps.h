// What the algorithms for squared gaps share.
#pragma once

#include "query/labels.h"

typedef struct {
  const tq_labels *colours;
  int64_t *value; // by node
} tq_coloured_values;

// A `build`.
void *tq_colour_and_value_nodes(tq_arena *arena, const tq_input *input);

// (a - b)^2, or 2^63 if it is more. No answer with such a term fits, and no sum of them wraps.
static inline uint64_t tq_squared_gap(int64_t a, int64_t b) {
  const uint64_t most = 3037000499; // the last whose square is below 2^63
  uint64_t gap = (uint64_t)tq_max64(a, b) - (uint64_t)tq_min64(a, b);
  return gap > most ? UINT64_C(1) << 63 : gap * gap;
}

// Queries may be answered in any order, so one that does not fit is first stored as -1 ...
static inline int64_t tq_gaps_answer(tq_wide sum) { return sum > INT64_MAX ? -1 : (int64_t)sum; }

// ... and the first such is refused here.
bool tq_gaps_fit(tq_error *error, int64_t *answers, int32_t count);
