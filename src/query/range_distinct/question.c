// How many different colours are in a range of a sequence?
#include "query/queries.h"
#include "query/questions.h"

extern const tq_algorithm tq_range_distinct_mo, tq_range_distinct_fenwick,
    tq_range_distinct_persistent, tq_range_distinct_bit_sweep, tq_range_distinct_scan,
    tq_range_distinct_naive;

static const tq_algorithm *const algorithms[] = {&tq_range_distinct_mo,
                                                 &tq_range_distinct_fenwick,
                                                 &tq_range_distinct_persistent,
                                                 &tq_range_distinct_bit_sweep,
                                                 &tq_range_distinct_scan,
                                                 &tq_range_distinct_naive,
                                                 NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  enum { SWEEPING = 40 }; // what the sweep spends on a position or a query, in positions scanned
  int64_t limit = SWEEPING * ((int64_t)input->graph.vertex_count + batch->count);
  return tq_paths_total_at_most(input, batch, limit) ? &tq_range_distinct_scan
                                                     : &tq_range_distinct_bit_sweep;
}

const tq_question tq_range_distinct_question = {
    .id = "range-distinct",
    .structure = TQ_SEQUENCE,
    .reads = TQ_COLOURS,
    .asks = TQ_HALF_OPEN_RANGE,
    .algorithms = algorithms,
    .choose = choose,
};
