// How many different colours are in a range of a sequence?
#include "query/choice/estimates.h"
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
  double by_sweep = ((double)input->graph.vertex_count + batch->count) * TQ_NS_SWEEP_ITEM;
  bool scanning_pays = tq_paths_total_at_most(input, batch, by_sweep / TQ_NS_SCAN_POSITION);
  return scanning_pays ? &tq_range_distinct_scan : &tq_range_distinct_bit_sweep;
}

const tq_question tq_range_distinct_question = {
    .id = "range-distinct",
    .structure = TQ_SEQUENCE,
    .reads = TQ_COLOURS,
    .asks = TQ_HALF_OPEN_RANGE,
    .algorithms = algorithms,
    .choose = choose,
};
