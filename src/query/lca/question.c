#include "query/questions.h"

static const tq_algorithm *const algorithms[] = {NULL};

const tq_question tq_lca_question = {
    .id = "lca",
    .structure = TQ_TREE,
    .reads = 0,
    .asks = TQ_PAIR,
    .algorithms = algorithms,
};
