// A query's k must not pass the length of its path, and only the tree can tell.
#pragma once

#include "query/question.h"

// `length` counts vertices.
static inline bool tq_check_rank(tq_error *error, const tq_batch *batch, int32_t query,
                                 int32_t length) {
  return batch->x[query] <= length ||
         tq_fail_at_operation(error, query, TQ_RANGE,
                              "expected k from 1 to %d (the vertices on this path), found %lld",
                              length, (long long)batch->x[query]);
}
