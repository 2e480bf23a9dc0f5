#include "query/questions.h"

static const tq_algorithm *const algorithms[] = {NULL};

const tq_question tq_sad_pairs_question = {
    .id = "sad-pairs",
    .structure = TQ_GRAPH,
    .reads = TQ_COLOURS,
    .asks = TQ_VERTEX,
    .algorithms = algorithms,
};
