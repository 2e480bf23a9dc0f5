// What is the largest sum of consecutive vertices on the path from u to v? This maximum subarray
// may be empty.
#include "query/questions.h"
#include "query/updates/choose.h"
#include "query/updates/history.h"
#include "query/updates/wide.h"

extern const tq_algorithm tq_path_best_run_hld, tq_path_best_run_hld_scan,
    tq_path_best_run_strand_walk, tq_path_best_run_walk, tq_path_best_run_naive;

static const tq_algorithm *const algorithms[] = {&tq_path_best_run_hld,
                                                 &tq_path_best_run_hld_scan,
                                                 &tq_path_best_run_strand_walk,
                                                 &tq_path_best_run_walk,
                                                 &tq_path_best_run_wide,
                                                 &tq_path_best_run_naive,
                                                 NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  if (tq_walking_pays(input, batch, TQ_NS_HLD_SCAN_OPERATION)) return &tq_path_best_run_walk;
  return tq_strands_pay(input) ? &tq_path_best_run_strand_walk : &tq_path_best_run_hld_scan;
}

const tq_question tq_path_best_run_question = {
    .id = "path-best-run",
    .structure = TQ_TREE,
    .reads = TQ_VALUES,
    .asks = TQ_PAIR,
    .updates = TQ_VALUE_UPDATES & ~TQ_RANGE_ADDITIONS,
    .algorithms = algorithms,
    .choose = choose,
    .may_overflow = tq_value_sums_may_pass_int64,
    .wide = &tq_path_best_run_wide,
};
