// How many colours occur at least x times in the subtree of u?
#include "query/choice/estimates.h"
#include "query/questions.h"

extern const tq_algorithm tq_subtree_frequent_mo, tq_subtree_frequent_small_to_large,
    tq_subtree_frequent_naive;

static const tq_algorithm *const algorithms[] = {
    &tq_subtree_frequent_mo, &tq_subtree_frequent_small_to_large, &tq_subtree_frequent_naive, NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  // Merging visits every subtree, so for a few queries it is less work to go straight to them.
  bool mo_pays = tq_subtree_mo_takes_at_most(input, batch, tq_merging_ns(input));
  return mo_pays ? &tq_subtree_frequent_mo : &tq_subtree_frequent_small_to_large;
}

const tq_question tq_subtree_frequent_question = {
    .id = "subtree-frequent",
    .structure = TQ_TREE,
    .reads = TQ_COLOURS,
    .asks = TQ_VERTEX_THRESHOLD,
    .algorithms = algorithms,
    .choose = choose,
};
