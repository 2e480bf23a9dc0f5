#include "query/questions.h"

static const tq_algorithm *const algorithms[] = {NULL};

const tq_question tq_subtree_frequent_question = {
    .id = "subtree-frequent",
    .structure = TQ_TREE,
    .reads = TQ_COLOURS,
    .asks = TQ_VERTEX_THRESHOLD,
    .algorithms = algorithms,
};
