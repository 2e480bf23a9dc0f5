// The naive algorithms with updates: list the vertices or edges, then read or change each one.
#pragma once

#include "query/question.h"

// A query's answer, from the numbers that it covers, in order. It may overwrite them.
typedef tq_wide tq_definition(const tq_input *input, int64_t *numbers, int32_t count);

tq_definition tq_sum_by_definition, tq_largest_by_definition, tq_max_subarray_by_definition;

// The question says which numbers a query covers.
void *tq_naive_updates_build(tq_arena *arena, const tq_input *input, const tq_question *question,
                             tq_definition *definition);
bool tq_naive_updates_answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers);
