// How many couples a changing set of nodes has. O(1) for each change.
//
// A node's label is twice its colour's rank plus its gender, so its partners have label ^ 1.
#pragma once

#include "query/labels.h"

// A `build` that gives those labels.
void *tq_label_couples(tq_arena *arena, const tq_input *input);

typedef struct {
  const int32_t *label; // by node
  int32_t *count;       // by label
  int64_t total;
} tq_couples;

// Empty. Test tq_failed afterwards.
static inline tq_couples tq_couples_new(tq_arena *arena, const tq_labels *labels) {
  return (tq_couples){labels->of, tq_new_zeroed(arena, int32_t, labels->limit), 0};
}

static inline int32_t tq_partners(const tq_couples *couples, tq_node x) {
  return couples->count[couples->label[x] ^ 1];
}

// A tq_change.
static inline void tq_couples_change(void *statistic, tq_node x, int32_t change) {
  tq_couples *couples = statistic;
  couples->total += (int64_t)change * tq_partners(couples, x);
  couples->count[couples->label[x]] += change;
  TQ_ASSERT(couples->count[couples->label[x]] >= 0);
  TQ_TRACE("change", x, change > 0, couples->count[couples->label[x]], couples->total);
}
