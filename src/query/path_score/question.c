// What does the path from u to v score? The k-th of its vertices with one colour scores that
// colour's worth times the k-th factor.
#include "query/choice/estimates.h"
#include "query/questions.h"

extern const tq_algorithm tq_path_score_mo_time, tq_path_score_walk, tq_path_score_naive;

static const tq_algorithm *const algorithms[] = {&tq_path_score_mo_time, &tq_path_score_walk,
                                                 &tq_path_score_naive, NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  double by_mo = batch->ask_count * TQ_NS_WINDOW_QUERY +
                 tq_timed_window_moves(input, batch) * TQ_NS_SCORE_MOVE;
  return tq_paths_total_at_most(input, batch, by_mo / TQ_NS_SCORE_VISIT) ? &tq_path_score_walk
                                                                         : &tq_path_score_mo_time;
}

const tq_question tq_path_score_question = {
    .id = "path-score",
    .structure = TQ_TREE,
    .reads = TQ_COLOURS | TQ_SCORES,
    .asks = TQ_PAIR,
    .updates = 1 << TQ_SET_COLOUR,
    .algorithms = algorithms,
    .choose = choose,
};
