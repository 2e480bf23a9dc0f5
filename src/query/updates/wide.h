// The algorithm "hld-128", which runs in place of every other but naive when 64 bits or a double
// may not be enough. It refuses an answer or a stored number that does not fit in 64 bits.
#pragma once

#include "query/question.h"

extern const tq_algorithm tq_ring_best_run_wide, tq_path_max_wide, tq_path_best_run_wide,
    tq_path_max_value_wide, tq_path_sum_wide, tq_subtree_sum_wide;
