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

// Labels that are ranks, beside the numbers that they stand for.
typedef struct {
  tq_labels labels;
  const int64_t *number_of; // by label, ascending
} tq_ranked_numbers;

// `numbers` go by vertex. NULL on failure.
tq_ranked_numbers *tq_rank_numbers(tq_arena *arena, const tq_input *input, const int64_t *numbers);

// A `build` that labels each node with the rank of its colour.
void *tq_label_colours(tq_arena *arena, const tq_input *input);
