#include "query/questions.h"

static const tq_algorithm *const algorithms[] = {NULL};

const tq_question tq_ball_union_question = {
    .id = "ball-union",
    .structure = TQ_TREE,
    .reads = 0,
    .asks = TQ_BALLS,
    .algorithms = algorithms,
};
