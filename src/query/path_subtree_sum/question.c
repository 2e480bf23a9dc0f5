// What is the sum of the values on the path from u to v, or with TQ_ASK_SUBTREE in u's subtree,
// modulo the input's modulus?
#include "query/questions.h"

extern const tq_algorithm tq_path_subtree_sum_hld, tq_path_subtree_sum_fenwick,
    tq_path_subtree_sum_naive;

static const tq_algorithm *const algorithms[] = {
    &tq_path_subtree_sum_hld, &tq_path_subtree_sum_fenwick, &tq_path_subtree_sum_naive, NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  (void)input;
  (void)batch;
  return &tq_path_subtree_sum_fenwick;
}

const tq_question tq_path_subtree_sum_question = {
    .id = "path-subtree-sum",
    .structure = TQ_TREE,
    .reads = TQ_VALUES | TQ_MODULUS,
    .asks = TQ_PAIR,
    .updates = TQ_RANGE_ADDITIONS,
    .algorithms = algorithms,
    .choose = choose,
};
