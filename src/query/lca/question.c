// Which is the deepest vertex that has both u and v in its subtree?
#include "query/choice/estimates.h"
#include "query/questions.h"

extern const tq_algorithm tq_lca_binary_lifting, tq_lca_sparse_table, tq_lca_sparse_blocks,
    tq_lca_hld, tq_lca_inlabels, tq_lca_naive;

static const tq_algorithm *const algorithms[] = {&tq_lca_binary_lifting,
                                                 &tq_lca_sparse_table,
                                                 &tq_lca_sparse_blocks,
                                                 &tq_lca_hld,
                                                 &tq_lca_inlabels,
                                                 &tq_lca_naive,
                                                 NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  return tq_climbing_pays(input, batch) ? &tq_lca_hld : &tq_lca_sparse_blocks;
}

const tq_question tq_lca_question = {
    .id = "lca",
    .structure = TQ_TREE,
    .reads = 0,
    .asks = TQ_PAIR,
    .answers_vertices = true,
    .answers_in_pieces = true,
    .algorithms = algorithms,
    .choose = choose,
    .for_parent_lists = &tq_lca_inlabels,
};
