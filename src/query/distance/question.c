// How many edges does the path from u to v have?
#include "query/choice/estimates.h"
#include "query/questions.h"

extern const tq_algorithm tq_distance_binary_lifting, tq_distance_sparse_blocks, tq_distance_hld,
    tq_distance_naive;

static const tq_algorithm *const algorithms[] = {&tq_distance_binary_lifting,
                                                 &tq_distance_sparse_blocks, &tq_distance_hld,
                                                 &tq_distance_naive, NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  return tq_climbing_pays(input, batch) ? &tq_distance_hld : &tq_distance_sparse_blocks;
}

const tq_question tq_distance_question = {
    .id = "distance",
    .structure = TQ_TREE,
    .reads = 0,
    .asks = TQ_PAIR,
    .answers_in_pieces = true,
    .algorithms = algorithms,
    .choose = choose,
};
