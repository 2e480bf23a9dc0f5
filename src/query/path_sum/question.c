#include "query/questions.h"

static const tq_algorithm *const algorithms[] = {NULL};

const tq_question tq_path_sum_question = {
    .id = "path-sum",
    .structure = TQ_TREE,
    .reads = TQ_VALUES,
    .asks = TQ_PAIR,
    .updates = 1 << TQ_SET_VALUE | 1 << TQ_ADD_VALUE,
    .algorithms = algorithms,
};
