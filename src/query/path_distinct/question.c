// How many different colours are on the path from u to v, both included?
#include "query/choice/estimates.h"
#include "query/path_distinct/online.h"
#include "query/questions.h"

#include <math.h>

extern const tq_algorithm tq_path_distinct_mo, tq_path_distinct_mo_hilbert,
    tq_path_distinct_mo_walk, tq_path_distinct_bitset, tq_path_distinct_walk,
    tq_path_distinct_naive;

static const tq_algorithm *const algorithms[] = {&tq_path_distinct_mo,
                                                 &tq_path_distinct_mo_hilbert,
                                                 &tq_path_distinct_mo_walk,
                                                 &tq_path_distinct_bitset,
                                                 &tq_path_distinct_walk,
                                                 &tq_path_distinct_naive,
                                                 NULL};

static bool walking_takes_at_most(const tq_input *input, const tq_batch *batch, double ns) {
  return tq_paths_total_at_most(input, batch, ns / TQ_NS_DISTINCT_VISIT);
}

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  double by_mo_walk = tq_mo_walk_ns(input, batch, TQ_NS_DISTINCT_MOVE);
  double building = input->tree->count * TQ_NS_BITSET_BUILD;
  // Short paths, or few, settle it before the colours need counting.
  double at_least = fmin(by_mo_walk, building + batch->count * TQ_NS_SEGMENT);
  if (walking_takes_at_most(input, batch, at_least)) return &tq_path_distinct_walk;
  if (at_least == by_mo_walk) return &tq_path_distinct_mo_walk;

  double by_bitset =
      building + tq_segments_ns(input, batch, TQ_NS_BITSET_NODE, tq_bitset_segment_cost(input));
  if (walking_takes_at_most(input, batch, fmin(by_bitset, by_mo_walk)))
    return &tq_path_distinct_walk;
  return by_bitset < by_mo_walk ? &tq_path_distinct_bitset : &tq_path_distinct_mo_walk;
}

const tq_question tq_path_distinct_question = {
    .id = "path-distinct",
    .structure = TQ_TREE,
    .reads = TQ_COLOURS,
    .asks = TQ_PAIR,
    .algorithms = algorithms,
    .choose = choose,
};
