#include "tree/lca_table.h"

// Returns the least parent in the whole block.
TQ_HOT tq_node fill_block(tq_block_parts *parts, const tq_node *parent, tq_range block) {
  tq_node least = INT32_MAX;
  for (tq_node x = block.begin; x < block.end; x++)
    parts[x].up_to = least = tq_min(least, parent[x]);
  least = INT32_MAX;
  for (tq_node x = block.end - 1; x >= block.begin; x--) {
    parts[x].after = tq_min(least, x);
    least = tq_min(least, parent[x]);
  }
  TQ_WORK(block.end - block.begin);
  return least;
}

tq_lca_table *tq_lca_table_build(tq_arena *arena, const tq_tree *tree) {
  int32_t length = 1 << TQ_LCA_BLOCK_BITS, block_count = (tree->count + length - 1) / length;
  tq_lca_table *table = tq_new(arena, tq_lca_table, 1);
  tq_block_parts *parts = tq_new(arena, tq_block_parts, tree->count);
  tq_node *least = tq_new(arena, tq_node, block_count);
  if (tq_failed(arena)) return NULL;
  for (int32_t i = 0; i < block_count; i++) {
    tq_range block = {i * length, tq_min((i + 1) * length, tree->count)};
    least[i] = fill_block(parts, tree->parent, block);
  }
  *table = (tq_lca_table){tree, parts, tq_sparse_table_build(arena, least, block_count)};
  return tq_failed(arena) ? NULL : table;
}

enum { CHUNK = 256 };

TQ_HOT void find_lcas(const tq_lca_table *table, const tq_node *a, const tq_node *b, tq_node *lcas,
                      int32_t count) {
  const tq_block_parts *parts = table->parts;
  tq_range between[CHUNK];
  for (int32_t i = 0; i < count; i++) lcas[i] = tq_least_in_parts(parts, a[i], b[i]);
  for (int32_t i = 0; i < count; i++) {
    tq_range blocks = between[i] = tq_blocks_between(a[i], b[i]);
    if (blocks.begin > blocks.end) lcas[i] = tq_lca(table->tree, a[i], b[i]);
  }
  tq_lower_to_ranges(table->blocks, between, lcas, count);
  TQ_WORK(count);
}

void tq_table_lcas(const tq_lca_table *table, const tq_node *a, const tq_node *b, tq_node *lcas,
                   int32_t count) {
  for (int32_t i = 0; i < count; i += CHUNK)
    find_lcas(table, a + i, b + i, lcas + i, tq_min(CHUNK, count - i));
}
