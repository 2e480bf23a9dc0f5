// How auto chooses between walking each path and a structure that skips most of it.
#pragma once

#include "query/choice/costs.h"
#include "query/question.h"

// `rival_ns` is what an operation would cost with that structure.
bool tq_walking_pays(const tq_input *input, const tq_batch *batch, double rival_ns);

// Whether strand-walk's longest path costs less than hld-scan's typical one.
bool tq_strands_pay(const tq_input *input);
