// What the algorithms for inversions share.
#pragma once

#include "base/compress.h"
#include "query/queries.h"

typedef struct {
  const tq_input *input;
  const tq_tree *tree; // for a sequence, a chain
  const int32_t *rank; // by node: of its value
  int32_t limit;       // ranks are below this
} tq_ranked_tree;

// A `build`.
void *tq_rank_values(tq_arena *arena, const tq_input *input);

// The longest path on which `walk` compares all pairs.
enum { TQ_MOST_FOR_ALL_PAIRS = 400 };

// By the estimate of choice/costs.h.
bool tq_inversion_walk_takes_at_most(const tq_input *input, const tq_batch *batch, double ns);
