// A range has as many colours as positions, less those that repeat a colour within it.
//
// Position i is such a repeat if the previous position of its colour is in the range too. So only
// "previous positions" need counting, and the colours themselves can be forgotten.
#pragma once

#include "query/labels.h"
#include "query/queries.h"

// A `build` that labels each position with 1 + the previous position of its colour, or with 0.
void *tq_label_previous(tq_arena *arena, const tq_input *input);
