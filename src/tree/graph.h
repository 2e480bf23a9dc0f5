// An undirected graph as a plain list of edges.
#pragma once

#include "base/arena.h"

typedef struct {
  tq_vertex u, v;
} tq_edge;

typedef struct {
  int32_t vertex_count, edge_count;
  const tq_edge *edges;
  int32_t first_vertex; // what messages call vertex 0
  bool lists_parents;   // edge i goes from an earlier vertex u to its child v = i + 1
} tq_graph;

// The edges at vertex v are slots first[v] .. first[v + 1] - 1, in the input's order.
typedef struct {
  int32_t *first;
  tq_vertex *neighbour; // by slot
  int32_t *edge;        // by slot: the index into the graph's edges
} tq_adjacency;

// O(n + m). Test tq_failed afterwards.
tq_adjacency tq_adjacency_build(tq_arena *arena, const tq_graph *graph);

// Refuses a graph of n - 1 edges that is no tree, naming the first edge that closes a cycle.
void tq_fail_not_a_tree(tq_arena *arena, const tq_graph *graph);
