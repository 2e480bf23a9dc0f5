#include "query/questions.h"

static const tq_algorithm *const algorithms[] = {NULL};

const tq_question tq_ring_best_run_question = {
    .id = "ring-best-run",
    .structure = TQ_RING,
    .reads = TQ_WEIGHTS,
    .asks = TQ_PAIR,
    .updates = 1 << TQ_FLIP,
    .algorithms = algorithms,
};
