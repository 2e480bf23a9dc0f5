// Bounds on every number that a graph with updates has held, which say what arithmetic is exact.
#pragma once

#include "query/question.h"

// Adds the batch to the input's history, and returns the set of its kinds. O(n) the first time,
// and after that O(1) for each operation.
unsigned tq_record_batch(tq_input *input, const tq_batch *batch);

// Each of these is a question's `may_overflow`.
bool tq_values_may_pass_int64(const tq_input *input);
bool tq_value_sums_may_pass_int64(const tq_input *input);
// A double holds every integer up to 2^53 exactly.
bool tq_weights_may_pass_double(const tq_input *input);
bool tq_weight_sums_may_pass_double(const tq_input *input);
