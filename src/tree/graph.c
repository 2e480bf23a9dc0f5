#include "tree/graph.h"

#include "base/union_find.h"

tq_adjacency tq_adjacency_build(tq_arena *arena, const tq_graph *graph) {
  int64_t slots = 2 * (int64_t)graph->edge_count;
  tq_adjacency lists = {.first = tq_new_zeroed(arena, int32_t, graph->vertex_count + 1),
                        .neighbour = tq_new(arena, tq_vertex, slots),
                        .edge = tq_new(arena, int32_t, slots)};
  if (tq_failed(arena)) return lists;

  for (int32_t i = 0; i < graph->edge_count; i++) {
    lists.first[graph->edges[i].u]++;
    lists.first[graph->edges[i].v]++;
  }
  // Each list is filled from its end, which leaves first[v] at its start.
  for (tq_vertex v = 0; v < graph->vertex_count; v++) lists.first[v + 1] += lists.first[v];
  for (int32_t i = graph->edge_count - 1; i >= 0; i--) {
    tq_edge edge = graph->edges[i];
    int32_t at_u = --lists.first[edge.u], at_v = --lists.first[edge.v];
    lists.neighbour[at_u] = edge.v;
    lists.neighbour[at_v] = edge.u;
    lists.edge[at_u] = lists.edge[at_v] = i;
  }
  return lists;
}

static bool same_ends(tq_edge a, tq_edge b) {
  return (a.u == b.u && a.v == b.v) || (a.u == b.v && a.v == b.u);
}

void tq_fail_not_a_tree(tq_arena *arena, const tq_graph *graph) {
  tq_union_find parts = tq_union_find_new(arena, graph->vertex_count);
  if (tq_failed(arena)) return;
  int32_t closing = 0;
  while (tq_unite(parts, graph->edges[closing].u, graph->edges[closing].v)) closing++;

  tq_edge edge = graph->edges[closing];
  const char *fault = edge.u == edge.v ? "is a self-loop" : "closes a cycle";
  for (int32_t i = 0; i < closing; i++)
    if (same_ends(graph->edges[i], edge)) fault = "repeats an earlier edge";
  tq_fail_at_edge(arena->error, closing, "expected the edges of a tree, found %d %d, which %s",
                  edge.u + graph->first_vertex, edge.v + graph->first_vertex, fault);
}
