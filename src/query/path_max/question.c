#include "query/questions.h"

static const tq_algorithm *const algorithms[] = {NULL};

const tq_question tq_path_max_question = {
    .id = "path-max",
    .structure = TQ_TREE,
    .reads = TQ_WEIGHTS,
    .asks = TQ_PAIR,
    .updates = 1 << TQ_SET_WEIGHT | 1 << TQ_FLIP,
    .algorithms = algorithms,
};
