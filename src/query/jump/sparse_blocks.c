// The vertex some steps along a path, with the LCA from a table. O(n + q log n).
//
// The LCA takes O(1), and the climbs by heavy paths go in rounds: in each, every query of the chunk
// that has not arrived leaves one heavy path. No branch then depends on how far one query goes.
#include "query/jump/climb.h"
#include "tree/lca_table.h"

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_lca_table_build(arena, input->tree);
}

static void answer_chunk(const void *index, tq_pair_chunk *chunk) {
  const tq_lca_table table = *(const tq_lca_table *)index;
  const tq_tree tree = *table.tree;
  int32_t steps[TQ_CHUNK], climbing[TQ_CHUNK], climbing_count = 0;
  tq_node lca[TQ_CHUNK], *at = chunk->v;
  for (int32_t i = 0; i < chunk->count; i++)
    lca[i] = tq_table_lca(&table, chunk->u[i], chunk->v[i]);
  for (int32_t i = 0; i < chunk->count; i++) {
    tq_jump_climb climb = tq_climb_for(&tree, chunk, i, lca[i]);
    at[i] = climb.from;
    steps[i] = climb.steps;
    chunk->u[i] = TQ_NONE;
    climbing[climbing_count] = i;
    climbing_count += climb.steps >= 0;
  }

  while (climbing_count > 0) {
    int32_t count = climbing_count;
    climbing_count = 0;
    for (int32_t k = 0; k < count; k++) {
      int32_t i = climbing[k];
      tq_node x = at[i], head = tree.head[x];
      chunk->u[i] = x - steps[i]; // right, if this is the last round
      steps[i] -= x - head + 1;
      at[i] = tree.parent[head];
      climbing[climbing_count] = i;
      climbing_count += steps[i] >= 0;
    }
    TQ_WORK(count);
  }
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
