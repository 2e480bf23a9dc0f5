// As path_distinct, but each query's first vertex is known only once the one before is answered.
#include "query/queries.h"
#include "query/questions.h"

extern const tq_algorithm tq_path_distinct_online_bitset, tq_path_distinct_online_walk,
    tq_path_distinct_online_naive;

static const tq_algorithm *const algorithms[] = {&tq_path_distinct_online_bitset,
                                                 &tq_path_distinct_online_walk,
                                                 &tq_path_distinct_online_naive, NULL};

// The paths are hidden, so the tree's height stands in for their length.
static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  enum { SHORT_PATH = 100, BUILDING_A_NODE = 8 }; // in nodes visited
  const tq_tree *tree = input->tree;
  int32_t height = 0;
  for (tq_node x = 0; x < tree->count; x++) height = tq_max(height, tree->depth[x]);
  int64_t saved = (int64_t)(2 * height - SHORT_PATH) * batch->count;
  return saved > (int64_t)BUILDING_A_NODE * tree->count ? &tq_path_distinct_online_bitset
                                                        : &tq_path_distinct_online_walk;
}

const tq_question tq_path_distinct_online_question = {
    .id = "path-distinct-online",
    .structure = TQ_TREE,
    .reads = TQ_COLOURS,
    .asks = TQ_MASKED_PAIR,
    .algorithms = algorithms,
    .choose = choose,
};
