// How many of the paths that this batch has counted so far contain u? The next batch starts from 0.
#include "query/questions.h"

extern const tq_algorithm tq_path_cover_differences, tq_path_cover_hld, tq_path_cover_naive;

static const tq_algorithm *const algorithms[] = {&tq_path_cover_differences, &tq_path_cover_hld,
                                                 &tq_path_cover_naive, NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  (void)input;
  (void)batch;
  return &tq_path_cover_differences;
}

const tq_question tq_path_cover_question = {
    .id = "path-cover",
    .structure = TQ_TREE,
    .reads = 0,
    .asks = TQ_VERTEX,
    .updates = 1 << TQ_COUNT_PATH,
    .algorithms = algorithms,
    .choose = choose,
};
