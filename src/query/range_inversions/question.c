#include "query/questions.h"

static const tq_algorithm *const algorithms[] = {NULL};

const tq_question tq_range_inversions_question = {
    .id = "range-inversions",
    .structure = TQ_SEQUENCE,
    .reads = TQ_VALUES,
    .asks = TQ_HALF_OPEN_RANGE,
    .algorithms = algorithms,
};
