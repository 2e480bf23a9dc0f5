// How many different colours are on the path from u to v, both included?
#include "query/labels.h"
#include "query/queries.h"
#include "query/questions.h"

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

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  enum { SHORT_PATH = 50, VISIT_COST = 9, MOVE_COST = 15, BITS_FOR_A_MOVE = 50 };
  int32_t n = input->tree->count;
  if (tq_paths_total_at_most(input, batch, (int64_t)SHORT_PATH * batch->count + n))
    return &tq_path_distinct_walk;
  bool repays_table = batch->count > n / 16;
  if (repays_table &&
      tq_has_few_colours(input, BITS_FOR_A_MOVE * (tq_moves_per_query(input, batch) + 30)))
    return &tq_path_distinct_bitset;
  return tq_paths_are_short(input, batch, VISIT_COST, MOVE_COST) ? &tq_path_distinct_walk
                                                                 : &tq_path_distinct_mo_walk;
}

const tq_question tq_path_distinct_question = {
    .id = "path-distinct",
    .structure = TQ_TREE,
    .reads = TQ_COLOURS,
    .asks = TQ_PAIR,
    .algorithms = algorithms,
    .choose = choose,
};
