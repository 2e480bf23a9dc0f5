// Going from u to v, in how many pairs of vertices does the earlier have the greater value?
#include "query/path_inversions/ranked.h"
#include "query/questions.h"

extern const tq_algorithm tq_path_inversions_mo, tq_path_inversions_mo_walk,
    tq_path_inversions_mo_sweep, tq_path_inversions_walk, tq_path_inversions_naive;

static const tq_algorithm *const algorithms[] = {
    &tq_path_inversions_mo,   &tq_path_inversions_mo_walk, &tq_path_inversions_mo_sweep,
    &tq_path_inversions_walk, &tq_path_inversions_naive,   NULL};

const tq_algorithm *tq_choose_for_inversions(const tq_input *input, const tq_batch *batch) {
  // The length at which comparing all pairs costs as much as the sweep spends on one query.
  int64_t short_path = tq_sqrt(2000 + 28 * (int64_t)tq_moves_per_query(input, batch));
  int64_t limit = short_path * batch->count + input->graph.vertex_count;
  return tq_paths_total_at_most(input, batch, limit) ? &tq_path_inversions_walk
                                                     : &tq_path_inversions_mo_sweep;
}

const tq_question tq_path_inversions_question = {
    .id = "path-inversions",
    .structure = TQ_TREE,
    .reads = TQ_VALUES,
    .asks = TQ_PAIR,
    .algorithms = algorithms,
    .choose = tq_choose_for_inversions,
};
