#include "query/questions.h"

static const tq_algorithm *const algorithms[] = {NULL};

const tq_question tq_range_distinct_question = {
    .id = "range-distinct",
    .structure = TQ_SEQUENCE,
    .reads = TQ_COLOURS,
    .asks = TQ_HALF_OPEN_RANGE,
    .algorithms = algorithms,
};
