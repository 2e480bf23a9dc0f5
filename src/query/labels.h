// The index that most questions start from: a small label for each node.
#pragma once

#include "base/compress.h"
#include "query/question.h"

typedef struct {
  const tq_input *input;
  const int32_t *of; // by node, or by position in a sequence
  int32_t limit;     // labels are below this
} tq_labels;

// NULL if this or anything earlier failed.
tq_labels *tq_labels_new(tq_arena *arena, const tq_input *input, const int32_t *of, int32_t limit);

// A `build` that labels each node with the rank of its colour.
void *tq_label_colours(tq_arena *arena, const tq_input *input);
