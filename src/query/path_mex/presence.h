// The least number that is missing from a changing set of edges: O(1) to change, O(sqrt n) to ask.
//
// Numbers are grouped in blocks, each with a count of how many of its numbers are present. The
// search skips the full blocks and then looks inside one.
#pragma once

#include "base/simd.h"
#include "query/labels.h"

// A `build` that labels each node with the number on the edge above it. Numbers too large or
// too small to matter, and the root, get a label above every possible answer.
void *tq_label_edges(tq_arena *arena, const tq_input *input);

typedef struct {
  const int32_t *label; // by node
  int32_t *count;       // by label
  int32_t *missing;     // by block
  int32_t block_bits;
} tq_presence;

// Empty. Test tq_failed afterwards.
tq_presence tq_presence_new(tq_arena *arena, const tq_labels *labels);

// A tq_change.
static inline void tq_presence_change(void *statistic, tq_node x, int32_t change) {
  tq_presence *presence = statistic;
  int32_t label = presence->label[x], smaller = presence->count[label] - (change < 0);
  presence->count[label] += change;
  TQ_ASSERT(presence->count[label] >= 0);
  presence->missing[label >> presence->block_bits] -= change * (smaller == 0);
  TQ_TRACE("change", x, change > 0, presence->count[label], 0);
}

// Leaves out the node `lca`, unless that is TQ_NONE: the edge above an LCA is not on the path.
int32_t tq_least_missing(const tq_presence *presence, tq_node lca);
