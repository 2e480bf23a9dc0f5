// How auto chooses between walking each path and a structure that skips most of it.
#pragma once

#include "query/choice/costs.h"
#include "query/question.h"

bool tq_walking_pays(const tq_input *input, const tq_batch *batch, double rival_ns);
