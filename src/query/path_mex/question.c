#include "query/questions.h"

static const tq_algorithm *const algorithms[] = {NULL};

const tq_question tq_path_mex_question = {
    .id = "path-mex",
    .structure = TQ_TREE,
    .reads = TQ_WEIGHTS,
    .asks = TQ_PAIR,
    .algorithms = algorithms,
};
