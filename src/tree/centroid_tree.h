// Centroid decomposition. O(n log n).
//
// A centroid is a node whose removal leaves parts of at most half the size. Remove one from the
// tree, then one from each part, and so on: each node is the centroid of one part, and lies in
// O(log n) of them. The path between two nodes passes the centroid of the least part with both.
#pragma once

#include "tree/tree.h"

// A node stands for the part that it is the centroid of.
typedef struct {
  tq_node *parent; // by node: the centroid whose removal made the part; TQ_NONE for the whole tree
  int32_t *level;  // by node: how many larger parts hold it
  int32_t *size;   // by node: the nodes in the part
  tq_node *top;    // by node: the part is this subtree, less the subtrees of lower-level centroids
  tq_node *order;  // every node, each after its parent
  int32_t level_count;
} tq_centroid_tree;

// Of two centroids, it takes the one nearer the tree's root. Test tq_failed afterwards.
tq_centroid_tree tq_centroid_tree_build(tq_arena *arena, const tq_tree *tree);
