#include "query/questions.h"

static const tq_algorithm *const algorithms[] = {NULL};

const tq_question tq_path_best_run_question = {
    .id = "path-best-run",
    .structure = TQ_TREE,
    .reads = TQ_VALUES,
    .asks = TQ_PAIR,
    .updates = 1 << TQ_ASSIGN_PATH,
    .algorithms = algorithms,
};
