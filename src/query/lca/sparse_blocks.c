// The lowest common ancestor, from a sparse table over blocks of the preorder. O(n + q).
//
// It is the sparse table's idea with a table small enough to stay in the cache: see lca_table.h.
#include "query/pair_chunks.h"
#include "tree/lca_table.h"

#include <string.h>

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_lca_table_build(arena, input->tree);
}

static void answer_chunk(const void *index, tq_pair_chunk *chunk) {
  tq_node lcas[TQ_CHUNK];
  tq_table_lcas(index, chunk->u, chunk->v, lcas, chunk->count);
  memcpy(chunk->u, lcas, (size_t)chunk->count * sizeof *lcas);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  const tq_lca_table *table = index;
  return tq_answer_in_chunks(table->tree, table, answer_chunk, batch, answers);
}

const tq_algorithm tq_lca_sparse_blocks = {
    .id = "sparse-blocks",
    .complexity = "O(n + q)",
    .idea = "Keeps the sparse table for whole blocks of the preorder only, and two minima for each "
            "vertex.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
