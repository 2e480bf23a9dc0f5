#include "query/questions.h"

static const tq_algorithm *const algorithms[] = {NULL};

const tq_question tq_subtree_distinct_question = {
    .id = "subtree-distinct",
    .structure = TQ_TREE,
    .reads = TQ_COLOURS,
    .asks = TQ_VERTEX,
    .algorithms = algorithms,
};
