// The tree of the naive algorithms: parents and depths from one breadth-first search, in the
// caller's numbering. It shares nothing with tree/, so that a fault there cannot hide.
#pragma once

#include "query/question.h"

typedef struct {
  const tq_input *input;
  tq_vertex *parent;    // TQ_NONE at the root
  int32_t *parent_edge; // the index of the edge to the parent
  int32_t *depth;
  tq_vertex *order; // every vertex, parents first
  tq_vertex *list;  // what the latest call below listed
  bool *listed;     // by vertex, for subtrees
} tq_naive_tree;

// Has the type of an algorithm's `build`.
void *tq_naive_tree_build(tq_arena *arena, const tq_input *input);

tq_vertex tq_naive_lca(const tq_naive_tree *tree, tq_vertex u, tq_vertex v);

// Lists the vertices from u to v in order, and returns how many there are.
int32_t tq_naive_path(tq_naive_tree *tree, tq_vertex u, tq_vertex v);

// The index of the edge between two neighbours.
int32_t tq_naive_edge(const tq_naive_tree *tree, tq_vertex a, tq_vertex b);

// Lists the vertices of u's subtree, and returns how many there are. O(n).
int32_t tq_naive_subtree(tq_naive_tree *tree, tq_vertex u);

// Sorts with the C library, for the naive algorithms' own use.
void tq_naive_sort(int64_t *numbers, int32_t count);

// How many different numbers occur at least `times` times. It sorts them.
int32_t tq_naive_count_frequent(int64_t *numbers, int32_t count, int64_t times);

// The same for the colours of u's subtree. `colours` is room for one for each vertex.
int32_t tq_naive_frequent_below(tq_naive_tree *tree, tq_vertex u, int64_t times, int64_t *colours);
