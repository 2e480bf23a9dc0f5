// What is the greatest product of a value and its count in a range? It is 0 for an empty range.
#include "query/questions.h"

extern const tq_algorithm tq_range_weighted_mode_mo_rollback, tq_range_weighted_mode_mo_suffixes,
    tq_range_weighted_mode_naive;

static const tq_algorithm *const algorithms[] = {&tq_range_weighted_mode_mo_rollback,
                                                 &tq_range_weighted_mode_mo_suffixes,
                                                 &tq_range_weighted_mode_naive, NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  (void)input;
  (void)batch;
  return &tq_range_weighted_mode_mo_suffixes;
}

const tq_question tq_range_weighted_mode_question = {
    .id = "range-weighted-mode",
    .structure = TQ_SEQUENCE,
    .reads = TQ_VALUES | TQ_NATURAL_VALUES,
    .asks = TQ_HALF_OPEN_RANGE,
    .algorithms = algorithms,
    .choose = choose,
};
