// In how many pairs of positions of a range is the earlier value the greater?
//
// A range is a path on a chain, so most algorithms are those of path_inversions.
#include "query/choice/estimates.h"
#include "query/path_inversions/ranked.h"
#include "query/questions.h"

extern const tq_algorithm tq_path_inversions_mo, tq_path_inversions_mo_walk,
    tq_path_inversions_mo_sweep, tq_range_inversions_mo_prefixes, tq_path_inversions_walk,
    tq_range_inversions_naive;

static const tq_algorithm *const algorithms[] = {&tq_path_inversions_mo,
                                                 &tq_path_inversions_mo_walk,
                                                 &tq_path_inversions_mo_sweep,
                                                 &tq_range_inversions_mo_prefixes,
                                                 &tq_path_inversions_walk,
                                                 &tq_range_inversions_naive,
                                                 NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  double by_mo = input->graph.vertex_count * TQ_NS_PREFIXES_POSITION +
                 batch->count * TQ_NS_PREFIXES_QUERY +
                 tq_window_moves(input, batch) * TQ_NS_PREFIXES_MOVE;
  return tq_inversion_walk_takes_at_most(input, batch, by_mo) ? &tq_path_inversions_walk
                                                              : &tq_range_inversions_mo_prefixes;
}

const tq_question tq_range_inversions_question = {
    .id = "range-inversions",
    .structure = TQ_SEQUENCE,
    .reads = TQ_VALUES,
    .asks = TQ_HALF_OPEN_RANGE,
    .algorithms = algorithms,
    .choose = choose,
};
