// What is the largest value on the path from u to v, both included?
#include "query/questions.h"
#include "query/updates/choose.h"
#include "query/updates/history.h"
#include "query/updates/sums.h"
#include "query/updates/wide.h"

extern const tq_algorithm tq_path_max_value_hld, tq_path_max_value_hld_blocks,
    tq_path_max_value_walk, tq_path_max_value_naive;

static const tq_algorithm *const algorithms[] = {
    &tq_path_max_value_hld,  &tq_path_max_value_hld_blocks, &tq_path_max_value_walk,
    &tq_path_max_value_wide, &tq_path_max_value_naive,      NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  if (tq_walking_pays(input, batch, TQ_NS_HLD_SCAN_OPERATION)) return &tq_path_max_value_walk;
  return tq_assigns_paths(input) ? &tq_path_max_value_hld : &tq_path_max_value_hld_blocks;
}

const tq_question tq_path_max_value_question = {
    .id = "path-max-value",
    .structure = TQ_TREE,
    .reads = TQ_VALUES,
    .asks = TQ_PAIR,
    .updates = TQ_VALUE_UPDATES & ~TQ_RANGE_ADDITIONS,
    .may_overflow = tq_values_may_pass_int64,
    .wide = &tq_path_max_value_wide,
    .algorithms = algorithms,
    .choose = choose,
};
