#include "query/questions.h"

static const tq_algorithm *const algorithms[] = {NULL};

const tq_question tq_path_inversions_question = {
    .id = "path-inversions",
    .structure = TQ_TREE,
    .reads = TQ_VALUES,
    .asks = TQ_PAIR,
    .algorithms = algorithms,
};
