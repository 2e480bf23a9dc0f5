// The loop that the algorithms share: each path changes a difference array, and one pass turns
// that into every node's count. The pass is repeated if more paths follow a query, which no
// judge's text does.
#pragma once

#include "base/look_up.h"
#include "query/queries.h"

enum { TQ_COVER_CHUNK = 256 };

// Counts the paths from u[i] to v[i], up to a chunk of them. `differences` has n + 1 places.
typedef void tq_count_paths(const void *index, const tq_node *u, const tq_node *v, int32_t count,
                            int32_t *differences);
typedef void tq_sum_differences(const tq_tree *tree, const int32_t *differences, int32_t *counts);

TQ_TEMPLATE bool tq_answer_cover(tq_arena *arena, const tq_tree *tree, const void *index,
                                 tq_count_paths *count_paths, tq_sum_differences *sum,
                                 const tq_batch *batch, int64_t *answers) {
  int32_t *differences = tq_new_zeroed(arena, int32_t, tree->count + 1);
  int32_t *counts = tq_new(arena, int32_t, tree->count);
  if (tq_failed(arena)) return false;
  for (int32_t i = 0; i < batch->count;) {
    while (i < batch->count && batch->kind[i] == TQ_COUNT_PATH) {
      int32_t first = i, end = tq_min(first + TQ_COVER_CHUNK, batch->count);
      while (i < end && batch->kind[i] == TQ_COUNT_PATH) i++;
      tq_node u[TQ_COVER_CHUNK], v[TQ_COVER_CHUNK];
      tq_look_up_each(tree->node_of, batch->u + first, u, i - first);
      tq_look_up_each(tree->node_of, batch->v + first, v, i - first);
      count_paths(index, u, v, i - first, differences);
    }
    sum(tree, differences, counts);
    TQ_WORK(tree->count);
    for (; i < batch->count && batch->kind[i] != TQ_COUNT_PATH; i++)
      *answers++ = counts[tree->node_of[batch->u[i]]];
  }
  return true;
}
