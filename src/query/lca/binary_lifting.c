// The lowest common ancestor, by binary lifting. O((n + q) log n).
//
// Each node knows its ancestors 1, 2, 4 ... steps up. One end takes every jump, longest first, that
// does not bring it above the other; its parent is then the LCA.
#include "query/pair_chunks.h"
#include "tree/lifting.h"

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_lifting_build(arena, input->tree);
}

static void answer_chunk(const void *lifting, tq_pair_chunk *chunk) {
  for (int32_t i = 0; i < chunk->count; i++)
    chunk->u[i] = tq_lifting_lca(lifting, chunk->u[i], chunk->v[i]);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  const tq_lifting *lifting = index;
  return tq_answer_in_chunks(lifting->tree, lifting, answer_chunk, batch, answers);
}

const tq_algorithm tq_lca_binary_lifting = {
    .id = "binary-lifting",
    .complexity = "O((n + q) log n)",
    .idea = "Jumps up by powers of two to just below the common ancestor.",
    .file = __FILE__,
    .trace = "lca-lifting",
    .build = build,
    .answer = answer,
};
