// The distance between two vertices, from their LCA: both depths, less twice the LCA's.
//
// So each way to find an LCA is a way to find a distance, at the same cost. See the folder lca/.
#include "base/look_up.h"
#include "query/queries.h"
#include "tree/lca_table.h"
#include "tree/lifting.h"

// So many queries go through each stage together, so that their cache misses overlap.
enum { CHUNK = 256 };

// Exactly one of the last two is set, or neither for climbing.
typedef struct {
  const tq_tree *tree;
  const tq_lifting *lifting;
  const tq_lca_table *table;
} Index;

TQ_HOT void answer_chunk(Index index, const tq_batch *batch, int32_t first, int64_t *answers) {
  const tq_tree tree = *index.tree;
  int32_t count = tq_min(CHUNK, batch->count - first);
  tq_node u[CHUNK], v[CHUNK], lca[CHUNK];
  tq_look_up_each(tree.node_of, batch->u + first, u, count);
  tq_look_up_each(tree.node_of, batch->v + first, v, count);
  if (index.table) tq_table_lcas(index.table, u, v, lca, count);
  else if (index.lifting)
    for (int32_t i = 0; i < count; i++) lca[i] = tq_lifting_lca(index.lifting, u[i], v[i]);
  else
    for (int32_t i = 0; i < count; i++) lca[i] = tq_lca(&tree, u[i], v[i]);
  for (int32_t i = 0; i < count; i++)
    answers[first + i] = tq_nodes_on_path(&tree, (tq_path){u[i], v[i]}, lca[i]) - 1;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  for (int32_t first = 0; first < batch->count; first += CHUNK)
    answer_chunk(*(Index *)index, batch, first, answers);
  return true;
}

static void *keep(tq_arena *arena, Index index) {
  Index *kept = tq_new(arena, Index, 1);
  if (kept) *kept = index;
  return kept;
}

static void *build_lifting(tq_arena *arena, const tq_input *input) {
  return keep(arena, (Index){input->tree, .lifting = tq_lifting_build(arena, input->tree)});
}

static void *build_table(tq_arena *arena, const tq_input *input) {
  return keep(arena, (Index){input->tree, .table = tq_lca_table_build(arena, input->tree)});
}

static void *build_nothing(tq_arena *arena, const tq_input *input) {
  return keep(arena, (Index){.tree = input->tree});
}

const tq_algorithm tq_distance_binary_lifting = {
    .id = "binary-lifting",
    .complexity = "O((n + q) log n)",
    .idea = "Finds the LCA by jumps of powers of two, and subtracts depths.",
    .file = __FILE__,
    .build = build_lifting,
    .answer = answer,
};

const tq_algorithm tq_distance_sparse_blocks = {
    .id = "sparse-blocks",
    .complexity = "O(n + q)",
    .idea = "Finds the LCA in a sparse table over blocks of the preorder, and subtracts depths.",
    .file = __FILE__,
    .build = build_table,
    .answer = answer,
};

const tq_algorithm tq_distance_hld = {
    .id = "hld",
    .complexity = "O(n + q log n)",
    .idea = "Finds the LCA by climbing heavy paths, and subtracts depths.",
    .file = __FILE__,
    .build = build_nothing,
    .answer = answer,
};
