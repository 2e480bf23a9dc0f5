// What the offline algorithms with colour updates share: a batch, laid out along a time axis.
#pragma once

#include "mo/time_axis.h"
#include "query/queries.h"

typedef struct {
  const tq_input *input;
  int64_t *colours; // by node, or by position, after all the batches so far
} tq_recolouring;

// A `build` that makes one.
void *tq_recolouring_build(tq_arena *arena, const tq_input *input);

// A batch with the queries and the updates apart, and the colours replaced by their ranks.
typedef struct {
  tq_batch queries;
  tq_timeline timeline; // at the time 0, before the batch
  int32_t update_count, label_count;
  const int64_t *colour_of; // by label
} tq_timed_batch;

// Also carries out the batch's updates on the index. If it has no queries, that is all.
bool tq_lay_out_in_time(tq_arena *arena, tq_recolouring *index, const tq_batch *batch,
                        tq_timed_batch *timed);
