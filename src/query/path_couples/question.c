#include "query/questions.h"

static const tq_algorithm *const algorithms[] = {NULL};

const tq_question tq_path_couples_question = {
    .id = "path-couples",
    .structure = TQ_TREE,
    .reads = TQ_COLOURS | TQ_VALUES | TQ_BINARY_VALUES,
    .asks = TQ_PAIR,
    .algorithms = algorithms,
};
