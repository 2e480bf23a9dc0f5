// Calls on a judge's text.
#pragma once

#include "outcome.h"

// With two cases where the format has cases.
Outcome generate(tq_context *context, const tq_problem *problem, const char *shape, int32_t size,
                 int32_t queries, uint32_t seed);

// By tq_solve_stream.
Outcome solve_streamed(tq_context *context, const char *problem, const char *algorithm,
                       const char *text, size_t length);

// Checks that every algorithm gives what naive gives, and returns that.
Outcome solve_every_way(tq_context *context, const tq_problem *problem, const char *text,
                        size_t length);

// Several formats may ask one question. What tests the question alone is run for the first of them.
bool is_first_of_its_question(const tq_problem *problem);
