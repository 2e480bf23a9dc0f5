// Sums on lazy segment trees, which serve subtrees as well as paths.
#pragma once

#include "query/updates/updatable.h"

void *tq_sum_hld_build(tq_arena *arena, const tq_input *input, tq_scope scope);
