// The lowest common ancestor, by heavy paths. O(n + q log n), with nothing to build but the tree.
//
// Leave one heavy path after another by its top, until both ends are on the same one.
#include "query/pair_chunks.h"
#include "tree/heavy_paths.h"

static void answer_chunk(const void *index, tq_pair_chunk *chunk) {
  const tq_tree tree = *(const tq_tree *)index;
  for (int32_t i = 0; i < chunk->count; i++) chunk->u[i] = tq_lca(&tree, chunk->u[i], chunk->v[i]);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  const tq_input *input = index;
  return tq_answer_in_chunks(input->tree, input->tree, answer_chunk, batch, answers);
}

const tq_algorithm tq_lca_hld = {
    .id = "hld",
    .complexity = "O(n + q log n)",
    .idea = "Climbs heavy paths until both vertices are on one.",
    .file = __FILE__,
    .build = tq_no_index,
    .answer = answer,
};
