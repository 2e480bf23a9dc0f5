#include "query/questions.h"

static const tq_algorithm *const algorithms[] = {NULL};

const tq_question tq_jump_question = {
    .id = "jump",
    .structure = TQ_TREE,
    .reads = 0,
    .asks = TQ_PAIR_STEPS,
    .algorithms = algorithms,
};
