#include "query/questions.h"

static const tq_algorithm *const algorithms[] = {NULL};

const tq_question tq_subtree_sum_question = {
    .id = "subtree-sum",
    .structure = TQ_TREE,
    .reads = TQ_VALUES,
    .asks = TQ_VERTEX,
    .updates = 1 << TQ_SET_VALUE | 1 << TQ_ADD_VALUE,
    .algorithms = algorithms,
};
