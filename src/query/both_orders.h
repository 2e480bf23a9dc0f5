// Makes two algorithms of one: Mo's algorithm with its queries in block order, and in Hilbert
// order.
//
// This header is generic. The file that includes it defines `answer`.
#pragma once

#include "mo/order.h"
#include "query/labels.h"

static bool answer(tq_arena *arena, const tq_labels *labels, const tq_batch *batch, tq_order order,
                   int64_t *answers);

static bool answer_by_blocks(tq_arena *arena, void *index, const tq_batch *batch,
                             int64_t *answers) {
  return answer(arena, index, batch, TQ_BLOCK_ORDER, answers);
}

static bool answer_by_hilbert(tq_arena *arena, void *index, const tq_batch *batch,
                              int64_t *answers) {
  return answer(arena, index, batch, TQ_HILBERT_ORDER, answers);
}
