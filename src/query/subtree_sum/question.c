// What is the sum of the values in u's subtree, u included?
#include "query/questions.h"
#include "query/updates/history.h"
#include "query/updates/sums.h"
#include "query/updates/wide.h"

extern const tq_algorithm tq_subtree_sum_hld, tq_subtree_sum_hld_add, tq_subtree_sum_fenwick,
    tq_subtree_sum_prefix_tree, tq_subtree_sum_naive;

static const tq_algorithm *const algorithms[] = {&tq_subtree_sum_hld,
                                                 &tq_subtree_sum_fenwick,
                                                 &tq_subtree_sum_prefix_tree,
                                                 &tq_subtree_sum_hld_add,
                                                 &tq_subtree_sum_wide,
                                                 &tq_subtree_sum_naive,
                                                 NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  (void)batch;
  if (input->history.kinds & TQ_RANGE_ADDITIONS) return &tq_subtree_sum_hld_add;
  return tq_assigns_paths(input) ? &tq_subtree_sum_hld : &tq_subtree_sum_prefix_tree;
}

const tq_question tq_subtree_sum_question = {
    .id = "subtree-sum",
    .structure = TQ_TREE,
    .reads = TQ_VALUES,
    .asks = TQ_VERTEX,
    .updates = TQ_VALUE_UPDATES,
    .answers_in_pieces = true,
    .algorithms = algorithms,
    .choose = choose,
    .for_parent_lists = &tq_subtree_sum_prefix_tree,
    .may_overflow = tq_value_sums_may_pass_int64,
    .wide = &tq_subtree_sum_wide,
};
