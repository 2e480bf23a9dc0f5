// As nearest-marked, where no mark is ever taken away.
#include "query/questions.h"

extern const tq_algorithm tq_nearest_marked_growing_centroid, tq_nearest_marked_growing_sqrt,
    tq_nearest_marked_naive;

static const tq_algorithm *const algorithms[] = {&tq_nearest_marked_growing_centroid,
                                                 &tq_nearest_marked_growing_sqrt,
                                                 &tq_nearest_marked_naive, NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  (void)input;
  (void)batch;
  return &tq_nearest_marked_growing_centroid;
}

const tq_question tq_nearest_marked_growing_question = {
    .id = "nearest-marked-growing",
    .structure = TQ_TREE,
    .reads = TQ_MARKS,
    .asks = TQ_VERTEX,
    .updates = 1 << TQ_MARK,
    .algorithms = algorithms,
    .choose = choose,
};
