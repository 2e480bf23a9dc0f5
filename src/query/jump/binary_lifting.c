// The vertex some steps along a path, by binary lifting. O((n + q) log n).
//
// The same table of jumps finds the LCA and then the ancestor, with a jump for each bit.
#include "query/jump/climb.h"
#include "tree/lifting.h"

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_lifting_build(arena, input->tree);
}

static void answer_chunk(const void *index, tq_pair_chunk *chunk) {
  const tq_lifting *lifting = index;
  for (int32_t i = 0; i < chunk->count; i++) {
    tq_node lca = tq_lifting_lca(lifting, chunk->u[i], chunk->v[i]);
    const int32_t *depth = lifting->tree->depth;
    tq_jump_climb climb =
        tq_climb_for(chunk, i, depth[chunk->u[i]] - depth[lca], depth[chunk->v[i]] - depth[lca]);
    chunk->u[i] = climb.steps < 0 ? TQ_NONE : tq_lift(lifting, climb.from, climb.steps);
  }
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  const tq_lifting *lifting = index;
  return tq_answer_in_chunks(lifting->tree, lifting, answer_chunk, batch, answers);
}

const tq_algorithm tq_jump_binary_lifting = {
    .id = "binary-lifting",
    .complexity = "O((n + q) log n)",
    .idea = "Finds the LCA, then jumps up from one end by powers of two.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
