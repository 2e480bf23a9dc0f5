// Writes cases as a problem's text: the inverse of the reader.
#pragma once

#include "base/buffer.h"
#include "judge/problem.h"

// Writes what stands before the first case.
bool tq_print_case_count(tq_buffer *out, const tq_problem *problem, int32_t count);

// Refuses a case that the format has no way to write. It checks nothing else.
bool tq_print_case(tq_buffer *out, const tq_problem *problem, const tq_case *test_case);
