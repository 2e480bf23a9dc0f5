// Which vertex is x steps from u on the way to v? -1 if the path has fewer than x edges.
#include "query/choice/estimates.h"
#include "query/questions.h"

extern const tq_algorithm tq_jump_binary_lifting, tq_jump_hld, tq_jump_sparse_blocks, tq_jump_naive;

static const tq_algorithm *const algorithms[] = {&tq_jump_binary_lifting, &tq_jump_hld,
                                                 &tq_jump_sparse_blocks, &tq_jump_naive, NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  return tq_climbing_pays(input, batch) ? &tq_jump_hld : &tq_jump_sparse_blocks;
}

const tq_question tq_jump_question = {
    .id = "jump",
    .structure = TQ_TREE,
    .reads = 0,
    .asks = TQ_PAIR_STEPS,
    .answers_vertices = true,
    .algorithms = algorithms,
    .choose = choose,
};
