// How many different colours are in the subtree of u?
//
// In preorder a subtree is a range, so the algorithms of range_distinct serve here too.
#include "query/choice/estimates.h"
#include "query/questions.h"

#include <math.h>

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
  double by_merging = tq_merging_ns(input), by_marks = input->tree->count * TQ_NS_LCA_MARKS_NODE;
  // Those two answer for every subtree, which on a live graph serves all the batches to come.
  if (!input->lasting && tq_subtree_mo_takes_at_most(input, batch, fmin(by_merging, by_marks)))
    return &tq_range_distinct_mo;
  return by_merging <= by_marks ? &tq_subtree_distinct_small_to_large
                                : &tq_subtree_distinct_lca_marks;
}

const tq_question tq_subtree_distinct_question = {
    .id = "subtree-distinct",
    .structure = TQ_TREE,
    .reads = TQ_COLOURS,
    .asks = TQ_VERTEX,
    .algorithms = algorithms,
    .choose = choose,
};
