// In how many pairs of positions of a range is the earlier value the greater?
//
// A range is a path on a chain, so the algorithms are those of path_inversions.
#include "query/path_inversions/ranked.h"
#include "query/questions.h"

extern const tq_algorithm tq_path_inversions_mo, tq_path_inversions_mo_walk,
    tq_path_inversions_mo_sweep, tq_path_inversions_walk, tq_range_inversions_naive;

static const tq_algorithm *const algorithms[] = {
    &tq_path_inversions_mo,   &tq_path_inversions_mo_walk, &tq_path_inversions_mo_sweep,
    &tq_path_inversions_walk, &tq_range_inversions_naive,  NULL};

const tq_question tq_range_inversions_question = {
    .id = "range-inversions",
    .structure = TQ_SEQUENCE,
    .reads = TQ_VALUES,
    .asks = TQ_HALF_OPEN_RANGE,
    .algorithms = algorithms,
    .choose = tq_choose_for_inversions,
};
