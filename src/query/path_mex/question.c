// What is the least non-negative integer that is on no edge of the path from u to v?
#include "query/choice/estimates.h"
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
  double by_mo_walk = tq_mo_walk_ns(input, batch, TQ_NS_MEX_MOVE);
  bool walking_pays = tq_paths_total_at_most(input, batch, by_mo_walk / TQ_NS_MEX_VISIT);
  return walking_pays ? &tq_path_mex_walk : &tq_path_mex_mo_walk;
}

const tq_question tq_path_mex_question = {
    .id = "path-mex",
    .structure = TQ_TREE,
    .reads = TQ_WEIGHTS,
    .asks = TQ_PAIR,
    .algorithms = algorithms,
    .choose = choose,
};
