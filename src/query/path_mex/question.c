// What is the least non-negative integer that is on no edge of the path from u to v?
#include "query/queries.h"
#include "query/questions.h"

extern const tq_algorithm tq_path_mex_mo, tq_path_mex_mo_hilbert, tq_path_mex_mo_fenwick,
    tq_path_mex_mo_walk, tq_path_mex_walk, tq_path_mex_naive;

static const tq_algorithm *const algorithms[] = {&tq_path_mex_mo,
                                                 &tq_path_mex_mo_hilbert,
                                                 &tq_path_mex_mo_fenwick,
                                                 &tq_path_mex_mo_walk,
                                                 &tq_path_mex_walk,
                                                 &tq_path_mex_naive,
                                                 NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  enum { VISIT_COST = 6, MOVE_COST = 23 };
  return tq_paths_are_short(input, batch, VISIT_COST, MOVE_COST) ? &tq_path_mex_walk
                                                                 : &tq_path_mex_mo_walk;
}

const tq_question tq_path_mex_question = {
    .id = "path-mex",
    .structure = TQ_TREE,
    .reads = TQ_WEIGHTS,
    .asks = TQ_PAIR,
    .algorithms = algorithms,
    .choose = choose,
};
