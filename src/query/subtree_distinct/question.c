// How many different colours are in the subtree of u?
//
// In preorder a subtree is a range, so the algorithms of range_distinct serve here too.
#include "query/questions.h"

extern const tq_algorithm tq_range_distinct_mo, tq_subtree_distinct_small_to_large,
    tq_range_distinct_fenwick, tq_range_distinct_persistent, tq_subtree_distinct_lca_marks,
    tq_subtree_distinct_naive;

static const tq_algorithm *const algorithms[] = {&tq_range_distinct_mo,
                                                 &tq_subtree_distinct_small_to_large,
                                                 &tq_range_distinct_fenwick,
                                                 &tq_range_distinct_persistent,
                                                 &tq_subtree_distinct_lca_marks,
                                                 &tq_subtree_distinct_naive,
                                                 NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  (void)input, (void)batch;
  return &tq_subtree_distinct_lca_marks;
}

const tq_question tq_subtree_distinct_question = {
    .id = "subtree-distinct",
    .structure = TQ_TREE,
    .reads = TQ_COLOURS,
    .asks = TQ_VERTEX,
    .algorithms = algorithms,
    .choose = choose,
};
