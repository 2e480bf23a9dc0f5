// As path_distinct, but each query's first vertex is known only once the one before is answered.
#include "query/choice/estimates.h"
#include "query/path_distinct/online.h"
#include "query/questions.h"

extern const tq_algorithm tq_path_distinct_online_bitset, tq_path_distinct_online_walk,
    tq_path_distinct_online_naive;

static const tq_algorithm *const algorithms[] = {&tq_path_distinct_online_bitset,
                                                 &tq_path_distinct_online_walk,
                                                 &tq_path_distinct_online_naive, NULL};

// The paths are hidden, so the tree's height stands in for their length.
static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  double by_walk = (double)batch->count * tq_height(input) * TQ_NS_DISTINCT_VISIT;
  // A long path has about two long segments, one on either side of its LCA.
  double segments = 2.0 * batch->count;
  double by_bitset = input->tree->count * TQ_NS_BITSET_BUILD + segments * TQ_NS_SEGMENT;
  if (by_bitset < by_walk)
    by_bitset += segments * tq_bitset_segment_cost(input) * TQ_NS_BITSET_NODE;
  return by_bitset < by_walk ? &tq_path_distinct_online_bitset : &tq_path_distinct_online_walk;
}

const tq_question tq_path_distinct_online_question = {
    .id = "path-distinct-online",
    .structure = TQ_TREE,
    .reads = TQ_COLOURS,
    .asks = TQ_MASKED_PAIR,
    .algorithms = algorithms,
    .choose = choose,
};
