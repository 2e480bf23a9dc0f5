// Algorithms that count for every subtree at once. Their index labels each node with its answer.
#pragma once

#include "query/labels.h"

static inline bool tq_look_up_subtrees(tq_arena *arena, void *index, const tq_batch *batch,
                                       int64_t *answers) {
  (void)arena;
  const tq_labels *distinct = index;
  const tq_node *node_of = distinct->input->tree->node_of;
  for (int32_t i = 0; i < batch->count; i++) {
    answers[i] = distinct->of[node_of[batch->u[i]]];
    TQ_TRACE("answer", i, answers[i]);
  }
  return true;
}
