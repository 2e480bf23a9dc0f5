// How many different colours are on the path from u to v, both included?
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
  return tq_paths_are_short(input, batch) ? &tq_path_distinct_walk : &tq_path_distinct_mo_walk;
}

const tq_question tq_path_distinct_question = {
    .id = "path-distinct",
    .structure = TQ_TREE,
    .reads = TQ_COLOURS,
    .asks = TQ_PAIR,
    .algorithms = algorithms,
    .choose = choose,
};
