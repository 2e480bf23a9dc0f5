// What is the sum of the values on the path from u to v, both included?
#include "query/questions.h"
#include "query/updates/history.h"
#include "query/updates/sums.h"
#include "query/updates/wide.h"

extern const tq_algorithm tq_path_sum_hld, tq_path_sum_hld_add, tq_path_sum_fenwick,
    tq_path_sum_prefix_tree, tq_path_sum_naive;

static const tq_algorithm *const algorithms[] = {&tq_path_sum_hld,
                                                 &tq_path_sum_fenwick,
                                                 &tq_path_sum_prefix_tree,
                                                 &tq_path_sum_hld_add,
                                                 &tq_path_sum_wide,
                                                 &tq_path_sum_naive,
                                                 NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  (void)batch;
  if (input->history.kinds & TQ_RANGE_ADDITIONS) return &tq_path_sum_hld_add;
  return tq_assigns_paths(input) ? &tq_path_sum_hld : &tq_path_sum_prefix_tree;
}

const tq_question tq_path_sum_question = {
    .id = "path-sum",
    .structure = TQ_TREE,
    .reads = TQ_VALUES,
    .asks = TQ_PAIR,
    .updates = TQ_VALUE_UPDATES,
    .answers_in_pieces = true,
    .algorithms = algorithms,
    .choose = choose,
    .may_overflow = tq_value_sums_may_pass_int64,
    .wide = &tq_path_sum_wide,
};
