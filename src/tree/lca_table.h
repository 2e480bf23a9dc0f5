// The lowest common ancestor in O(1), from a table of O(n) that takes O(n) to build.
//
// For nodes a < b, the nodes a + 1 .. b all lie below the LCA and one of them is its child. So the
// LCA is the least of their parents. That range is the end of one block of nodes, some whole
// blocks, and the start of another: each node knows its two parts, and a sparse table the middle.
#pragma once

#include "base/sparse_table.h"
#include "tree/heavy_paths.h"

// With more nodes to a block than a node has bits, the sparse table is smaller than the tree.
enum { TQ_LCA_BLOCK_BITS = 5 };

typedef struct {
  tq_node up_to; // the least parent in the block up to this node
  tq_node after; // the least parent in the block after this node, or the node itself if less
} tq_block_parts;

typedef struct {
  const tq_tree *tree;
  tq_block_parts *parts; // by node
  tq_sparse_table blocks;
} tq_lca_table;

// NULL on failure.
tq_lca_table *tq_lca_table_build(tq_arena *arena, const tq_tree *tree);

// What the parts of the two nodes' own blocks give.
static inline tq_node tq_least_in_parts(const tq_block_parts *parts, tq_node a, tq_node b) {
  return tq_min(parts[tq_min(a, b)].after, parts[tq_max(a, b)].up_to);
}

// It begins past its end if the two nodes share a block.
static inline tq_range tq_blocks_between(tq_node a, tq_node b) {
  return (tq_range){(tq_min(a, b) >> TQ_LCA_BLOCK_BITS) + 1, tq_max(a, b) >> TQ_LCA_BLOCK_BITS};
}

static inline tq_node tq_table_lca(const tq_lca_table *table, tq_node a, tq_node b) {
  tq_range blocks = tq_blocks_between(a, b);
  TQ_WORK(1);
  if (blocks.begin > blocks.end) return tq_lca(table->tree, a, b); // it climbs within that block
  tq_node lca = tq_least_in_parts(table->parts, a, b);
  if (blocks.begin == blocks.end) return lca;
  return tq_min(lca, tq_range_least(table->blocks, blocks.begin, blocks.end));
}

// The same for each pair a[i], b[i], with the cache misses overlapping. `lcas` is a third array.
void tq_table_lcas(const tq_lca_table *table, const tq_node *a, const tq_node *b, tq_node *lcas,
                   int32_t count);
