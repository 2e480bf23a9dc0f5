// The vertex some steps along a path, with the LCA from a table. O(n + q log n).
//
// The LCA takes O(1), so only the climb from one end goes by heavy paths.
#include "query/jump/climb.h"
#include "tree/lca_table.h"

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_lca_table_build(arena, input->tree);
}

static void answer_chunk(const void *index, tq_pair_chunk *chunk) {
  const tq_lca_table *table = index;
  tq_node lcas[TQ_CHUNK];
  tq_table_lcas(table, chunk->u, chunk->v, lcas, chunk->count);
  tq_climb_in_rounds(table->tree, chunk, lcas);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  const tq_lca_table *table = index;
  return tq_answer_in_chunks(table->tree, table, answer_chunk, batch, answers);
}

const tq_algorithm tq_jump_sparse_blocks = {
    .id = "sparse-blocks",
    .complexity = "O(n + q log n)",
    .idea = "Takes the LCA from a table in constant time, and climbs heavy paths for many queries "
            "in step.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
