// How many different colours are in a range of a sequence, whose colours change between queries?
#include "query/questions.h"

extern const tq_algorithm tq_range_distinct_dynamic_mo_time, tq_range_distinct_dynamic_cdq,
    tq_range_distinct_dynamic_sqrt, tq_range_distinct_dynamic_naive;

static const tq_algorithm *const algorithms[] = {
    &tq_range_distinct_dynamic_mo_time, &tq_range_distinct_dynamic_cdq,
    &tq_range_distinct_dynamic_sqrt, &tq_range_distinct_dynamic_naive, NULL};

// Its sqrt n steps for a query go four at a time, and cost less than the logarithms of cdq.
static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  (void)input;
  (void)batch;
  return &tq_range_distinct_dynamic_sqrt;
}

const tq_question tq_range_distinct_dynamic_question = {
    .id = "range-distinct-dynamic",
    .structure = TQ_SEQUENCE,
    .reads = TQ_COLOURS,
    .asks = TQ_HALF_OPEN_RANGE,
    .updates = 1 << TQ_SET_COLOUR,
    .algorithms = algorithms,
    .choose = choose,
};
