// Walking from u to v, in how many pairs of vertices does the earlier have the greater value?
#include "query/path_inversions/ranked.h"
#include "query/questions.h"

extern const tq_algorithm tq_path_inversions_mo, tq_path_inversions_mo_walk,
    tq_path_inversions_mo_sweep, tq_path_inversions_walk, tq_path_inversions_naive;

static const tq_algorithm *const algorithms[] = {
    &tq_path_inversions_mo,   &tq_path_inversions_mo_walk, &tq_path_inversions_mo_sweep,
    &tq_path_inversions_walk, &tq_path_inversions_naive,   NULL};

const tq_algorithm *tq_choose_for_inversions(const tq_input *input, const tq_batch *batch) {
  enum { SHORT_PATH = 100 }; // comparing all its pairs costs as much as one query of the sweep
  int64_t limit = (int64_t)SHORT_PATH * batch->count + input->graph.vertex_count;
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
