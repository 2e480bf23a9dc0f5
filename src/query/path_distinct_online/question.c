#include "query/questions.h"

static const tq_algorithm *const algorithms[] = {NULL};

const tq_question tq_path_distinct_online_question = {
    .id = "path-distinct-online",
    .structure = TQ_TREE,
    .reads = TQ_COLOURS,
    .asks = TQ_MASKED_PAIR,
    .algorithms = algorithms,
};
