// Which vertex is x steps from u on the way to v? -1 if the path has fewer than x edges.
#include "query/choice/estimates.h"
#include "query/questions.h"

extern const tq_algorithm tq_jump_binary_lifting, tq_jump_hld, tq_jump_sparse_blocks,
    tq_jump_depth_blocks, tq_jump_naive;

static const tq_algorithm *const algorithms[] = {&tq_jump_binary_lifting, &tq_jump_hld,
                                                 &tq_jump_sparse_blocks,  &tq_jump_depth_blocks,
                                                 &tq_jump_naive,          NULL};

static bool all_go_to_root(const tq_input *input, const tq_batch *batch) {
  for (int32_t i = 0; i < batch->count; i++)
    if (batch->v[i] != input->root) return false;
  return true;
}

// A smaller tree stays in the cache, where it is no gain to read fewer arrays.
enum { LARGE_TREE = 1 << 17 };

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  if (all_go_to_root(input, batch)) return &tq_jump_hld; // there is no LCA to look up
  int32_t n = input->tree->count;
  bool repays_build = batch->count + input->still_to_come > n / 4;
  if (repays_build && n > LARGE_TREE) return &tq_jump_depth_blocks;
  return tq_climbing_pays(input, batch) ? &tq_jump_hld : &tq_jump_sparse_blocks;
}

const tq_question tq_jump_question = {
    .id = "jump",
    .structure = TQ_TREE,
    .reads = 0,
    .asks = TQ_PAIR_STEPS,
    .answers_vertices = true,
    .answers_in_pieces = true,
    .algorithms = algorithms,
    .choose = choose,
};
