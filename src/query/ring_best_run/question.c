// What is the largest sum of consecutive edges on the path with the fewest edges from u to v? This
// maximum subarray may be empty. The graph has one odd cycle, or is a tree.
#include "query/questions.h"
#include "query/updates/choose.h"
#include "query/updates/history.h"
#include "query/updates/wide.h"

extern const tq_algorithm tq_ring_best_run_hld, tq_ring_best_run_hld_blocks,
    tq_ring_best_run_balanced, tq_ring_best_run_hld_scan, tq_ring_best_run_strand_walk,
    tq_ring_best_run_walk, tq_ring_best_run_naive;

static const tq_algorithm *const algorithms[] = {
    &tq_ring_best_run_hld,      &tq_ring_best_run_hld_blocks,  &tq_ring_best_run_balanced,
    &tq_ring_best_run_hld_scan, &tq_ring_best_run_strand_walk, &tq_ring_best_run_walk,
    &tq_ring_best_run_wide,     &tq_ring_best_run_naive,       NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  if (tq_walking_pays(input, batch, TQ_NS_HLD_SCAN_OPERATION)) return &tq_ring_best_run_walk;
  return tq_strands_pay(input) ? &tq_ring_best_run_strand_walk : &tq_ring_best_run_hld_scan;
}

const tq_question tq_ring_best_run_question = {
    .id = "ring-best-run",
    .structure = TQ_RING,
    .reads = TQ_WEIGHTS,
    .asks = TQ_PAIR,
    .updates = TQ_WEIGHT_UPDATES,
    .algorithms = algorithms,
    .choose = choose,
    .may_overflow = tq_weight_sums_may_pass_double,
    .wide = &tq_ring_best_run_wide,
};
