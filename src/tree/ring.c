#include "tree/ring.h"

#include "base/union_find.h"

#include <string.h>

#define EXPECTED "expected a connected graph with one odd cycle, found "

static bool same_ends(tq_edge a, tq_edge b) {
  return (a.u == b.u && a.v == b.v) || (a.u == b.v && a.v == b.u);
}

// Refuses an edge that closes a cycle without needing any third vertex.
static bool check_simple(tq_error *error, const tq_graph *graph, int32_t index) {
  tq_edge edge = graph->edges[index];
  const char *fault = edge.u == edge.v ? "is a self-loop" : NULL;
  for (int32_t i = 0; i < index && !fault; i++)
    if (same_ends(graph->edges[i], edge)) fault = "repeats an earlier edge";
  return !fault ||
         tq_fail_at_edge(error, index, EXPECTED "%d %d, which %s", edge.u + graph->first_vertex,
                         edge.v + graph->first_vertex, fault);
}

// The edges that close the first two cycles, and how many components the graph has.
typedef struct {
  int32_t first, second, components;
} Survey;

TQ_HOT Survey survey_cycles(tq_union_find parts, const tq_graph *graph) {
  Survey survey = {TQ_NONE, TQ_NONE, graph->vertex_count};
  for (int32_t i = 0; i < graph->edge_count; i++) {
    if (tq_unite(parts, graph->edges[i].u, graph->edges[i].v)) survey.components--;
    else if (survey.first == TQ_NONE) survey.first = i;
    else if (survey.second == TQ_NONE) survey.second = i;
  }
  return survey;
}

static bool check_survey(tq_error *error, const tq_graph *graph, Survey survey) {
  if (survey.first != TQ_NONE && !check_simple(error, graph, survey.first)) return false;
  if (survey.second != TQ_NONE && !check_simple(error, graph, survey.second)) return false;
  if (survey.first != TQ_NONE && survey.second == TQ_NONE && survey.components == 1) return true;

  tq_fail_at_edge(error, survey.second, EXPECTED);
  if (survey.components == 2) tq_error_append(error, "two components and ");
  if (survey.components > 2) tq_error_append(error, "%d components and ", survey.components);
  int32_t cycles = graph->edge_count - graph->vertex_count + survey.components;
  if (cycles < 2) {
    tq_error_append(error, "%s cycle", cycles ? "one" : "no");
  } else {
    tq_edge edge = graph->edges[survey.second];
    tq_error_append(error, "%stwo cycles; %d %d closes the second", cycles > 2 ? "more than " : "",
                    edge.u + graph->first_vertex, edge.v + graph->first_vertex);
  }
  return false;
}

static void find_entries(tq_ring *ring) {
  const tq_tree *tree = ring->tree;
  ring->entry[0] = 0;
  for (tq_node x = 1; x < tree->count; x++)
    ring->entry[x] = ring->entry[tree->parent[x]] + tq_is_ancestor(tree, x, ring->far);
}

tq_ring *tq_ring_build(tq_arena *arena, const tq_graph *graph) {
  int32_t n = graph->vertex_count;
  tq_ring *ring = tq_new(arena, tq_ring, 1);
  tq_union_find parts = tq_union_find_new(arena, n);
  if (tq_failed(arena)) return NULL;
  Survey survey = survey_cycles(parts, graph);
  if (!check_survey(arena->error, graph, survey)) return NULL;

  tq_edge closing = graph->edges[survey.first];
  tq_edge *others = tq_new(arena, tq_edge, n);
  if (!others) return NULL;
  memcpy(others, graph->edges, (size_t)n * sizeof *others);
  others[survey.first] = others[n - 1];
  const tq_tree *tree = tq_tree_build(arena, &(tq_graph){n, n - 1, .edges = others}, closing.u);
  if (!tree) return NULL;

  tq_node far = tree->node_of[closing.v];
  *ring = (tq_ring){tree, survey.first, far, tree->depth[far] + 1, .entry = parts.link};
  if (ring->length % 2 == 0) {
    tq_fail_at_edge(arena->error, survey.first,
                    EXPECTED "%d %d, which closes an even cycle of %d edges",
                    closing.u + graph->first_vertex, closing.v + graph->first_vertex, ring->length);
    return NULL;
  }
  find_entries(ring);
  return ring;
}
