// The vertex some steps along a path, by heavy paths. O(n + q log n), with only the tree to build.
//
// Climb once to find the LCA, and again from one end until the steps run out within a heavy path.
// A path to the root needs only the second climb.
#include "query/jump/climb.h"
#include "tree/heavy_paths.h"

static void answer_chunk(const void *index, tq_pair_chunk *chunk) {
  const tq_tree tree = *(const tq_tree *)index;
  tq_node lcas[TQ_CHUNK];
  for (int32_t i = 0; i < chunk->count; i++)
    lcas[i] = chunk->v[i] == 0 ? 0 : tq_lca(&tree, chunk->u[i], chunk->v[i]);
  tq_climb_in_rounds(&tree, chunk, lcas);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  const tq_input *input = index;
  return tq_answer_in_chunks(input->tree, input->tree, answer_chunk, batch, answers);
}

const tq_algorithm tq_jump_hld = {
    .id = "hld",
    .complexity = "O(n + q log n)",
    .idea = "Climbs heavy paths to the LCA, then again until the steps run out.",
    .file = __FILE__,
    .build = tq_no_index,
    .answer = answer,
};
