// How many edges away from u is the nearest marked vertex? -1 if none is marked.
#include "query/questions.h"

extern const tq_algorithm tq_nearest_marked_centroid, tq_nearest_marked_sqrt,
    tq_nearest_marked_naive;

static const tq_algorithm *const algorithms[] = {
    &tq_nearest_marked_centroid, &tq_nearest_marked_sqrt, &tq_nearest_marked_naive, NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  (void)input;
  (void)batch;
  return &tq_nearest_marked_centroid;
}

const tq_question tq_nearest_marked_question = {
    .id = "nearest-marked",
    .structure = TQ_TREE,
    .reads = TQ_MARKS,
    .asks = TQ_VERTEX,
    .updates = TQ_MARK_UPDATES,
    .algorithms = algorithms,
    .choose = choose,
};
