// The blocks (biconnected components) of any graph, by Hopcroft and Tarjan's search. O(n + m).
//
// A block is a largest set of vertices that stays connected whichever one is removed: the ends of
// a bridge are one, and so is a vertex with no neighbour. Loops and repeated edges change nothing.
// Joining each block to each of its members gives the block-cut tree, one for each component.
#pragma once

#include "tree/graph.h"

// Block b is members[first[b] .. first[b + 1] - 1]. Its last member is the one nearest the root of
// its component, and it comes after the blocks below it.
typedef struct {
  int32_t block_count;
  int32_t *first;
  tq_vertex *members;
  int32_t component_count;
  tq_vertex *roots; // the least vertex of each component
} tq_block_cut_tree;

// Test tq_failed afterwards.
tq_block_cut_tree tq_block_cut_tree_build(tq_arena *arena, const tq_graph *graph);
