// What is the sum of the colours that are most frequent in u's subtree, each taken once?
#include "query/questions.h"

extern const tq_algorithm tq_subtree_modes_small_to_large, tq_subtree_modes_mo_rollback,
    tq_subtree_modes_naive;

static const tq_algorithm *const algorithms[] = {
    &tq_subtree_modes_small_to_large, &tq_subtree_modes_mo_rollback, &tq_subtree_modes_naive, NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  (void)input;
  (void)batch;
  return &tq_subtree_modes_small_to_large;
}

const tq_question tq_subtree_modes_question = {
    .id = "subtree-modes",
    .structure = TQ_TREE,
    .reads = TQ_COLOURS,
    .asks = TQ_VERTEX,
    .algorithms = algorithms,
    .choose = choose,
};
