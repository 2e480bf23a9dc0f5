// What is the largest weight on the path from u to v? It is 0 if u = v. The graph is a tree, or has
// one odd cycle.
#include "query/questions.h"
#include "query/updates/choose.h"
#include "query/updates/history.h"
#include "query/updates/wide.h"

extern const tq_algorithm tq_path_max_hld, tq_path_max_hld_scan, tq_path_max_hld_blocks,
    tq_path_max_strand_walk, tq_path_max_walk, tq_path_max_naive;

static const tq_algorithm *const algorithms[] = {
    &tq_path_max_hld,  &tq_path_max_hld_scan, &tq_path_max_hld_blocks, &tq_path_max_strand_walk,
    &tq_path_max_walk, &tq_path_max_wide,     &tq_path_max_naive,      NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  bool flips = tq_is_among(input->history.kinds, TQ_FLIP);
  if (tq_walking_pays(input, batch, flips ? TQ_NS_HLD_SCAN_OPERATION : TQ_NS_HLD_BLOCKS_OPERATION))
    return &tq_path_max_walk;
  if (!flips) return &tq_path_max_hld_blocks;
  return tq_strands_pay(input) ? &tq_path_max_strand_walk : &tq_path_max_hld_scan;
}

const tq_question tq_path_max_question = {
    .id = "path-max",
    .structure = TQ_TREE,
    .reads = TQ_WEIGHTS,
    .asks = TQ_PAIR,
    .updates = TQ_WEIGHT_UPDATES,
    .algorithms = algorithms,
    .choose = choose,
    .may_overflow = tq_weights_may_pass_double,
    .wide = &tq_path_max_wide,
};
