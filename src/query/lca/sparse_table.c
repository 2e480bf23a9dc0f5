// The lowest common ancestor, as the least of a range. O(n log n + q).
//
// For nodes a < b in preorder, the nodes a + 1 .. b all lie below the LCA and one of them is its
// child, so the LCA is the least of their parents. This needs half the table of an Euler tour.
#include "base/sparse_table.h"
#include "base/work.h"
#include "query/pair_chunks.h"

typedef struct {
  const tq_tree *tree;
  tq_sparse_table parents;
} Index;

static void *build(tq_arena *arena, const tq_input *input) {
  const tq_tree *tree = input->tree;
  Index *index = tq_new(arena, Index, 1);
  if (index) *index = (Index){tree, tq_sparse_table_build(arena, tree->parent, tree->count)};
  return tq_failed(arena) ? NULL : index;
}

static void answer_chunk(const void *index, tq_pair_chunk *chunk) {
  tq_sparse_table parents = ((const Index *)index)->parents;
  for (int32_t i = 0; i < chunk->count; i++) {
    tq_node early = tq_min(chunk->u[i], chunk->v[i]), late = tq_max(chunk->u[i], chunk->v[i]);
    if (early < late) chunk->u[i] = tq_range_least(parents, early + 1, late + 1);
  }
  TQ_WORK(chunk->count);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  const Index *table = index;
  return tq_answer_in_chunks(table->tree, table, answer_chunk, batch, answers);
}

const tq_algorithm tq_lca_sparse_table = {
    .id = "sparse-table",
    .complexity = "O(n log n + q)",
    .idea = "Takes the least parent between the two vertices in preorder, from a sparse table.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
