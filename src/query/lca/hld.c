// The lowest common ancestor, by heavy paths. O(n + q log n), with nothing to build but the tree.
//
// Leave one heavy path after another by its top, until both ends are on the same one.
#include "base/trace.h"
#include "query/pair_chunks.h"
#include "tree/heavy_paths.h"

#ifdef TQ_TRACING
// Other traces call tq_lca too, and must not hold its climb. So that is recorded here.
static void record_climb(const tq_tree *tree, tq_node early, tq_node late) {
  TQ_TRACE("ends", early, late, tq_is_ancestor(tree, early, late));
  tq_node last_top = tree->head[tq_lca(tree, early, late)];
  for (tq_node x = late; tree->head[x] != last_top; x = tree->parent[tree->head[x]])
    TQ_TRACE("climb", x, tree->head[x], tree->parent[tree->head[x]]);
}
#endif

static void answer_chunk(const void *index, tq_pair_chunk *chunk) {
  const tq_tree tree = *(const tq_tree *)index;
#ifdef TQ_TRACING
  for (int32_t i = 0; i < chunk->count; i++)
    record_climb(&tree, tq_min(chunk->u[i], chunk->v[i]), tq_max(chunk->u[i], chunk->v[i]));
#endif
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
    .trace = "lca-climb",
    .build = tq_no_index,
    .answer = answer,
};
