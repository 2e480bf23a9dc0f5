// Makes a subject from the caller's arrays.
#include "api/check.h"

static bool check_graph(tq_error *error, tq_structure structure, const tq_input *input) {
  const tq_graph *graph = &input->graph;
  int32_t last = graph->vertex_count - 1;
  if (structure == TQ_SEQUENCE) return tq_check_count(error, "values", graph->vertex_count, 0);
  if (!tq_check_count(error, "vertices", graph->vertex_count, 1) ||
      !tq_check_count(error, "edges", graph->edge_count, 0) ||
      !tq_check_given(error, "edges", graph->edges, graph->edge_count) ||
      !tq_check_range(error, "a root", input->root, 0, last))
    return false;
  for (int32_t i = 0; i < graph->edge_count; i++)
    if (!tq_check_range(error, "a vertex", graph->edges[i].u, 0, last) ||
        !tq_check_range(error, "a vertex", graph->edges[i].v, 0, last)) {
      error->edge = i;
      return false;
    }
  return true;
}

static tq_subject *new_subject(tq_context *context, tq_structure structure, tq_input input) {
  if (!check_graph(&context->error, structure, &input)) return NULL;
  tq_arena arena = tq_arena_beside(&context->scratch);
  tq_subject *subject = tq_new(&arena, tq_subject, 1);
  if (!subject) return NULL;
  *subject = (tq_subject){context, arena, structure, .own_colours = input.colours != NULL};
  if (!input.colours) input.colours = input.values;
  subject->live = tq_live_create(context, structure, &input);
  if (subject->live) return subject;
  tq_subject_destroy(subject);
  return NULL;
}

static tq_subject *create(tq_context *context, tq_structure structure, tq_input input) {
  if (!context) return NULL;
  tq_call_begin(context);
  tq_subject *subject = new_subject(context, structure, input);
  tq_array_call_end(context);
  return subject;
}

static tq_graph graph_of(int32_t vertex_count, int32_t edge_count, const int32_t *ends) {
  return (tq_graph){vertex_count, edge_count, .edges = (const tq_edge *)ends};
}

tq_subject *tq_create_tree(tq_context *context, int32_t vertex_count, const int32_t *edges,
                           int32_t root, const int64_t *colours, const int64_t *values,
                           const int64_t *weights) {
  tq_graph graph = graph_of(vertex_count, tq_max(vertex_count, 1) - 1, edges);
  return create(context, TQ_TREE, (tq_input){graph, colours, values, weights, .root = root});
}

tq_subject *tq_create_ring(tq_context *context, int32_t vertex_count, int32_t edge_count,
                           const int32_t *edges, const int64_t *weights) {
  return create(context, TQ_RING,
                (tq_input){graph_of(vertex_count, edge_count, edges), .weights = weights});
}

tq_subject *tq_create_graph(tq_context *context, int32_t vertex_count, int32_t edge_count,
                            const int32_t *edges, const int64_t *colours) {
  return create(context, TQ_GRAPH,
                (tq_input){graph_of(vertex_count, edge_count, edges), .colours = colours});
}

tq_subject *tq_create_sequence(tq_context *context, int32_t length, const int64_t *colours,
                               const int64_t *values) {
  return create(context, TQ_SEQUENCE,
                (tq_input){graph_of(length, 0, NULL), colours, .values = values});
}

// Sets the input's edges and root.
static bool link_parents(tq_arena *arena, const int32_t *parents, tq_input *input) {
  int32_t n = input->graph.vertex_count;
  if (!tq_check_count(arena->error, "vertices", n, 1) ||
      !tq_check_given(arena->error, "parents", parents, n))
    return false;
  tq_edge *edges = tq_new(arena, tq_edge, n);
  if (!edges) return false;
  input->graph.edges = edges;
  for (tq_vertex v = 0; v < n; v++) {
    if (!tq_check_range(arena->error, "a parent", parents[v], TQ_NONE, n - 1)) {
      tq_error_append(arena->error, " (vertex %d)", v);
      return false;
    }
    if (parents[v] == TQ_NONE) input->root = v;
    else edges[input->graph.edge_count++] = (tq_edge){parents[v], v};
  }
  int32_t roots = n - input->graph.edge_count;
  return roots == 1 || tq_fail(arena->error, TQ_STRUCTURE,
                               "expected one root, whose parent is -1, found %d", roots);
}

tq_subject *tq_create_tree_from_parents(tq_context *context, int32_t vertex_count,
                                        const int32_t *parents, const int64_t *colours,
                                        const int64_t *values, const int64_t *weights) {
  if (!context) return NULL;
  tq_call_begin(context);
  tq_input input = {graph_of(vertex_count, 0, NULL), colours, values, .weights = weights};
  tq_subject *subject = NULL;
  if (link_parents(&context->scratch, parents, &input))
    subject = new_subject(context, TQ_TREE, input);
  tq_array_call_end(context);
  return subject;
}

static void set_scores(tq_subject *tree, tq_scores scores) {
  tq_error *error = &tree->context->error;
  if (!tq_check_structure(tree, "a table of worths", TQ_TREE) ||
      !tq_check_count(error, "worths", scores.colour_count, 1) ||
      !tq_check_given(error, "worths", scores.worths, 1) ||
      !tq_check_given(error, "factors", scores.factors, 1))
    return;
  if (!tree->own_colours)
    tq_fail(error, TQ_ARGUMENT, "a table of worths needs colours, and none were given at creation");
  else if (tq_subject_input(tree)->scores.colour_count)
    tq_fail(error, TQ_ARGUMENT, "the tree has its worths and factors already");
  else tq_live_set_scores(tree->live, scores);
}

tq_status tq_set_scores(tq_subject *tree, int32_t colour_count, const int64_t *worths,
                        const int64_t *factors) {
  if (!tree) return TQ_ARGUMENT;
  tq_call_begin(tree->context);
  set_scores(tree, (tq_scores){colour_count, worths, factors});
  return tq_array_call_end(tree->context);
}

void tq_subject_destroy(tq_subject *subject) {
  if (!subject) return;
  tq_live_destroy(subject->live);
  tq_arena arena = subject->arena; // a copy, since the subject itself lies in it
  tq_arena_clear(&arena);
}
