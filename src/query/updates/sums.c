#include "query/updates/sums.h"

static tq_sums *new_sums(tq_arena *arena, const tq_input *input, tq_scope scope,
                         const tq_updatable_calls *calls) {
  tq_sums *sums = tq_updatable_new(arena, sizeof *sums, input, scope);
  if (!sums) return NULL;
  sums->base.calls = *calls;
  if (scope == TQ_PATH_VALUES) sums->lca = tq_lca_table_build(arena, input->tree);
  return sums;
}

TQ_HOT void write_prefixes(const tq_sums *sums, int64_t *prefix) {
  const tq_tree *tree = sums->base.tree;
  const int64_t *values = sums->base.input->values;
  bool from_root = sums->base.scope == TQ_PATH_VALUES;
  for (tq_node x = 0; x < tree->count; x++)
    prefix[x + 1] = prefix[from_root ? tree->parent[x] + 1 : x] + values[tree->vertex_of[x]];
}

tq_sums *tq_sums_in_fenwick(tq_arena *arena, const tq_input *input, tq_scope scope,
                            const tq_updatable_calls *calls) {
  tq_sums *sums = new_sums(arena, input, scope, calls);
  tq_fenwick fenwick = tq_fenwick_new(arena, input->tree->count);
  if (sums) sums->value = tq_numbers_by_node(arena, &sums->base);
  if (!sums || tq_failed(arena)) return NULL;
  write_prefixes(sums, (int64_t *)fenwick.cells);
  // A cell holds the difference of two prefixes.
  for (int32_t i = fenwick.length; i > 0; i--) fenwick.cells[i] -= fenwick.cells[i & (i - 1)];
  sums->fenwick = fenwick;
  return sums;
}

tq_sums *tq_sums_in_prefix_tree(tq_arena *arena, const tq_input *input, tq_scope scope,
                                const tq_updatable_calls *calls) {
  tq_sums *sums = new_sums(arena, input, scope, calls);
  if (!sums) return NULL;
  sums->prefixes = tq_prefix_tree_new(arena, input->tree->count);
  if (!sums->prefixes.levels[0] || tq_failed(arena)) return NULL;
  write_prefixes(sums, sums->prefixes.levels[0]);
  return sums;
}
