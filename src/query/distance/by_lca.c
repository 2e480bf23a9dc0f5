// The distance between two vertices, from their LCA: both depths, less twice the LCA's.
//
// So each way to find an LCA is a way to find a distance, at the same cost. See the folder lca/.
#include "query/queries.h"
#include "tree/lca_table.h"
#include "tree/lifting.h"

typedef tq_node FindLca(const void *index, tq_node a, tq_node b);

// The vertices of this many queries are renumbered together, so that their cache misses overlap.
enum { CHUNK = 256 };

TQ_TEMPLATE void measure(const tq_tree *tree, const void *index, FindLca *find_lca,
                         const tq_batch *batch, int32_t first, int64_t *answers) {
  tq_path paths[CHUNK];
  int32_t count = tq_min(CHUNK, batch->count - first);
  for (int32_t i = 0; i < count; i++)
    paths[i] = (tq_path){tree->node_of[batch->u[first + i]], tree->node_of[batch->v[first + i]]};
  for (int32_t i = 0; i < count; i++)
    answers[first + i] =
        tq_nodes_on_path(tree, paths[i], find_lca(index, paths[i].u, paths[i].v)) - 1;
}

static inline tq_node by_lifting(const void *lifting, tq_node a, tq_node b) {
  return tq_lifting_lca(lifting, a, b);
}

static inline tq_node by_table(const void *table, tq_node a, tq_node b) {
  return tq_table_lca(table, a, b);
}

static inline tq_node by_climbing(const void *tree, tq_node a, tq_node b) {
  return tq_lca(tree, a, b);
}

// Exactly one of the last two is set, or neither for climbing.
typedef struct {
  const tq_tree *tree;
  const tq_lifting *lifting;
  const tq_lca_table *table;
} Index;

TQ_HOT void answer_chunk(Index index, const tq_batch *batch, int32_t first, int64_t *answers) {
  if (index.lifting) measure(index.tree, index.lifting, by_lifting, batch, first, answers);
  else if (index.table) measure(index.tree, index.table, by_table, batch, first, answers);
  else measure(index.tree, index.tree, by_climbing, batch, first, answers);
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
