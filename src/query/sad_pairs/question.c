// Once every edge at u is removed, how many pairs of vertices with the same colour have no path
// between them? Pairs that include u count, and so do pairs that had no path before.
#include "query/questions.h"

extern const tq_algorithm tq_sad_pairs_small_to_large, tq_sad_pairs_sqrt, tq_sad_pairs_virtual_tree,
    tq_sad_pairs_low_link, tq_sad_pairs_spanning_tree, tq_sad_pairs_naive;

static const tq_algorithm *const algorithms[] = {&tq_sad_pairs_small_to_large,
                                                 &tq_sad_pairs_sqrt,
                                                 &tq_sad_pairs_virtual_tree,
                                                 &tq_sad_pairs_low_link,
                                                 &tq_sad_pairs_spanning_tree,
                                                 &tq_sad_pairs_naive,
                                                 NULL};

// The block-cut tree is most of the work, and a spanning tree finds it soonest. After it, merging
// takes more steps than virtual trees do, but they are far cheaper ones.
static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  (void)input;
  (void)batch;
  return &tq_sad_pairs_spanning_tree;
}

const tq_question tq_sad_pairs_question = {
    .id = "sad-pairs",
    .structure = TQ_GRAPH,
    .reads = TQ_COLOURS,
    .asks = TQ_VERTEX,
    .algorithms = algorithms,
    .choose = choose,
};
