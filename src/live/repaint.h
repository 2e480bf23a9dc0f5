// Carries out many colour updates at once.
#pragma once

#include "query/question.h"

// Applies those among `updates` to `colours`, which go by vertex. O((n + q) log n), however long
// the painted paths are. On failure nothing has changed.
bool tq_repaint(tq_arena *scratch, const tq_input *input, const tq_batch *updates,
                int64_t *colours);
