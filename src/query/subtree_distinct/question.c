// How many different colours are in the subtree of u?
//
// In preorder a subtree is a range, so the algorithms of range_distinct serve here too.
#include "query/queries.h"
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
  enum { QUERY_COST = 20 }; // of Mo's algorithm, in nodes
  // The others answer for every subtree, which is a waste if those asked about are small in total.
  int64_t left = input->lasting ? -1 : 2 * (int64_t)input->tree->count;
  for (int32_t i = 0; i < batch->count && left >= 0; i++) {
    tq_range subtree = tq_query_range(input, batch, i);
    left -= QUERY_COST + subtree.end - subtree.begin;
  }
  if (left >= 0) return &tq_range_distinct_mo;

  enum { MERGES_FOR_AN_LCA = 3 };
  const tq_tree *tree = input->tree;
  int64_t merged = 0;
  for (tq_node x = 1; x < tree->count; x++) merged += tree->size[x] & -(tree->head[x] == x);
  return merged <= MERGES_FOR_AN_LCA * (int64_t)tree->count ? &tq_subtree_distinct_small_to_large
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
