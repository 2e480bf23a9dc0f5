// The vertex some steps along a path, with the LCA from a table. O(n + q log n).
//
// The LCA takes O(1), and the climbs by heavy paths go in rounds: in each, every query of the chunk
// that has not arrived leaves one heavy path. No branch then depends on how far one query goes.
#include "base/look_up.h"
#include "query/jump/climb.h"
#include "tree/lca_table.h"

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_lca_table_build(arena, input->tree);
}

static void answer_chunk(const void *index, tq_pair_chunk *chunk) {
  const tq_lca_table *table = index;
  const tq_tree *tree = table->tree;
  int32_t u_depth[TQ_CHUNK], v_depth[TQ_CHUNK], lca_depth[TQ_CHUNK];
  tq_table_lcas(table, chunk->u, chunk->v, lca_depth, chunk->count);
  tq_look_up_each(tree->depth, lca_depth, lca_depth, chunk->count);
  tq_look_up_each(tree->depth, chunk->u, u_depth, chunk->count);
  tq_look_up_each(tree->depth, chunk->v, v_depth, chunk->count);

  // Those that are still climbing: whose each is, where it stands, and how far it has to go.
  int32_t query[TQ_CHUNK], steps[TQ_CHUNK], count = 0;
  tq_node at[TQ_CHUNK], head[TQ_CHUNK];
  for (int32_t i = 0; i < chunk->count; i++) {
    tq_jump_climb climb =
        tq_climb_for(chunk, i, u_depth[i] - lca_depth[i], v_depth[i] - lca_depth[i]);
    chunk->u[i] = TQ_NONE;
    query[count] = i;
    at[count] = climb.from;
    steps[count] = climb.steps;
    count += climb.steps >= 0;
  }

  while (count > 0) {
    TQ_WORK(count);
    tq_look_up_each(tree->head, at, head, count);
    int32_t left = 0;
    for (int32_t k = 0; k < count; k++) {
      tq_node reached = chunk->u[query[k]] = at[k] - steps[k]; // right, if it is on this path
      tq_node top = head[k];
      query[left] = query[k];
      steps[left] = top - reached - 1;
      head[left] = top;
      left += reached < top;
    }
    tq_look_up_each(tree->parent, head, at, count = left);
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
