// Into how many maximal runs of one colour does the path from u to v fall?
#include "query/questions.h"
#include "query/updates/choose.h"

extern const tq_algorithm tq_path_colour_runs_hld, tq_path_colour_runs_run_starts,
    tq_path_colour_runs_walk, tq_path_colour_runs_naive;

static const tq_algorithm *const algorithms[] = {
    &tq_path_colour_runs_hld, &tq_path_colour_runs_run_starts, &tq_path_colour_runs_walk,
    &tq_path_colour_runs_naive, NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  return tq_walking_pays(input, batch, TQ_NS_HLD_SCAN_OPERATION) ? &tq_path_colour_runs_walk
                                                                 : &tq_path_colour_runs_run_starts;
}

const tq_question tq_path_colour_runs_question = {
    .id = "path-colour-runs",
    .structure = TQ_TREE,
    .reads = TQ_COLOURS,
    .asks = TQ_PAIR,
    .updates = TQ_COLOUR_UPDATES,
    .algorithms = algorithms,
    .choose = choose,
};
