// Recovers a query's first vertex, which the judge hides behind the previous answer.
#pragma once

#include "query/question.h"

// Query i's first vertex, given the answers before it. Refuses one that is not in the tree.
static inline bool tq_unmask(tq_error *error, const tq_graph *graph, const tq_batch *batch,
                             const int64_t *answers, int32_t i, tq_vertex *u) {
  int64_t previous = i ? answers[i - 1] : 0, named = batch->x[i] ^ previous;
  int32_t first = graph->first_vertex, last = first + graph->vertex_count - 1;
  if (named < first || named > last)
    return tq_fail_at_operation(
        error, i, TQ_RANGE,
        "expected a vertex from %d to %d, found %lld (that is %lld xor the previous answer, %lld)",
        first, last, (long long)named, (long long)batch->x[i], (long long)previous);
  *u = (tq_vertex)named - first;
  return true;
}
