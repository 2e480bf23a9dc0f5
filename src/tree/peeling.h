// Roots a tree without adjacency lists. Each vertex keeps the sum of its neighbours; once it is a
// leaf, that is its parent. Peeling leaves therefore lists children before parents.
#pragma once

#include "tree/graph.h"

// Every vertex, children first and so the root last. A place is an index into this order. Going by
// places, later passes read a path's vertices one after another, however they are numbered.
typedef struct {
  tq_vertex *vertex;
  int32_t *parent; // its place
} tq_children_first;

// O(n). Fills the order, or returns false if the graph is no tree. Both spare arrays have room for
// every vertex.
bool tq_peel_tree(const tq_graph *graph, tq_vertex root, tq_children_first order, int32_t *spare,
                  int32_t *more_spare);
