// The loop that the algorithms share: each path changes a difference array, and one pass turns
// that into every node's count. The pass is repeated if more paths follow a query, which no
// judge's text does.
#pragma once

#include "query/queries.h"

// `differences` has n + 1 places.
typedef void tq_count_path(const void *index, tq_path path, int32_t *differences);
typedef void tq_sum_differences(const tq_tree *tree, const int32_t *differences, int32_t *counts);

TQ_TEMPLATE bool tq_answer_cover(tq_arena *arena, const tq_tree *tree, const void *index,
                                 tq_count_path *count_path, tq_sum_differences *sum,
                                 const tq_batch *batch, int64_t *answers) {
  int32_t *differences = tq_new_zeroed(arena, int32_t, tree->count + 1);
  int32_t *counts = tq_new(arena, int32_t, tree->count);
  if (tq_failed(arena)) return false;
  for (int32_t i = 0; i < batch->count;) {
    for (; i < batch->count && batch->kind[i] == TQ_COUNT_PATH; i++)
      count_path(index, (tq_path){tree->node_of[batch->u[i]], tree->node_of[batch->v[i]]},
                 differences);
    sum(tree, differences, counts);
    TQ_WORK(tree->count);
    for (; i < batch->count && batch->kind[i] != TQ_COUNT_PATH; i++)
      *answers++ = counts[tree->node_of[batch->u[i]]];
  }
  return true;
}
