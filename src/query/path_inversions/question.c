// Going from u to v, in how many pairs of vertices does the earlier have the greater value?
#include "query/choice/estimates.h"
#include "query/path_inversions/ranked.h"
#include "query/questions.h"

extern const tq_algorithm tq_path_inversions_mo, tq_path_inversions_mo_walk,
    tq_path_inversions_mo_sweep, tq_path_inversions_walk, tq_path_inversions_naive;

static const tq_algorithm *const algorithms[] = {
    &tq_path_inversions_mo,   &tq_path_inversions_mo_walk, &tq_path_inversions_mo_sweep,
    &tq_path_inversions_walk, &tq_path_inversions_naive,   NULL};

// A tq_path_cost. It grows faster than the length, so the paths' total length would mislead.
static inline double walking_ns(int32_t length) {
  return length <= TQ_MOST_FOR_ALL_PAIRS ? length * (length / 2.0) * TQ_NS_INVERSIONS_PAIR
                                         : length * TQ_NS_INVERSIONS_FENWICK;
}

bool tq_inversion_walk_takes_at_most(const tq_input *input, const tq_batch *batch, double ns) {
  return tq_paths_cost_at_most(input, batch, walking_ns, ns);
}

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  double by_mo_sweep = input->graph.vertex_count * TQ_NS_INVERSIONS_NODE +
                       batch->count * TQ_NS_INVERSIONS_QUERY +
                       tq_window_moves(input, batch) * TQ_NS_INVERSIONS_MOVE;
  bool walking_pays = tq_inversion_walk_takes_at_most(input, batch, by_mo_sweep);
  return walking_pays ? &tq_path_inversions_walk : &tq_path_inversions_mo_sweep;
}

const tq_question tq_path_inversions_question = {
    .id = "path-inversions",
    .structure = TQ_TREE,
    .reads = TQ_VALUES,
    .asks = TQ_PAIR,
    .algorithms = algorithms,
    .choose = choose,
};
