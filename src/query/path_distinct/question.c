#include "query/questions.h"

static const tq_algorithm *const algorithms[] = {NULL};

const tq_question tq_path_distinct_question = {
    .id = "path-distinct",
    .structure = TQ_TREE,
    .reads = TQ_COLOURS,
    .asks = TQ_PAIR,
    .algorithms = algorithms,
};
