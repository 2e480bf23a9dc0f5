#include "query/updates/sums.h"

TQ_HOT void write_prefixes(const tq_sums *sums, int64_t *prefix) {
  const tq_tree *tree = sums->base.tree;
  const int64_t *values = sums->base.input->values;
  bool from_root = sums->base.scope == TQ_PATH_VALUES;
  for (tq_node x = 0; x < tree->count; x++)
    prefix[x + 1] = prefix[from_root ? tree->parent[x] + 1 : x] + values[tree->vertex_of[x]];
}

tq_sums *tq_sums_in_fenwick(tq_arena *arena, const tq_input *input, tq_scope scope,
                            const tq_updatable_calls *calls) {
  tq_sums *sums = tq_updatable_new(arena, sizeof *sums, input, scope);
  if (!sums) return NULL;
  sums->base.calls = *calls;
  if (scope == TQ_PATH_VALUES) sums->lca = tq_lca_table_build(arena, input->tree);
  tq_fenwick fenwick = tq_fenwick_new(arena, input->tree->count);
  sums->value = tq_numbers_by_node(arena, &sums->base);
  if (tq_failed(arena)) return NULL;
  write_prefixes(sums, (int64_t *)fenwick.cells);
  // A cell holds the difference of two prefixes.
  for (int32_t i = fenwick.length; i > 0; i--) fenwick.cells[i] -= fenwick.cells[i & (i - 1)];
  sums->fenwick = fenwick;
  return sums;
}
