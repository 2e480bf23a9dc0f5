#include "query/questions.h"

static const tq_algorithm *const algorithms[] = {NULL};

const tq_question tq_path_gaps_question = {
    .id = "path-gaps",
    .structure = TQ_TREE,
    .reads = TQ_COLOURS | TQ_VALUES,
    .asks = TQ_PAIR,
    .algorithms = algorithms,
};
