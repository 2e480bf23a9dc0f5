// Makes a shape's tree into the graph that a question needs.
#include "judge/generate/shapes.h"

enum { DENSE_BLOCK = 7, MOST_EDGES_PER_VERTEX = DENSE_BLOCK - 1 };

// Edge v - 1 starts out as {the parent of v, v}.
typedef struct {
  tq_arena *arena;
  tq_random *random;
  tq_edge *edges;
  int32_t n, count;
} Draft;

static tq_vertex parent_of(const Draft *draft, tq_vertex v) { return draft->edges[v - 1].u; }
static void add(Draft *draft, tq_vertex u, tq_vertex v) {
  draft->edges[draft->count++] = (tq_edge){u, v};
}

// Two vertices whose depths have the same parity are an even distance apart.
static void close_odd_cycle(Draft *draft) {
  int32_t n = draft->n, on_side[2] = {1, 0};
  uint8_t *side = tq_new_zeroed(draft->arena, uint8_t, n);
  if (!side) return;
  for (tq_vertex v = 1; v < n; v++) on_side[side[v] = !side[parent_of(draft, v)]]++;
  tq_vertex u = tq_draw(draft->random, n), v = tq_draw(draft->random, n);
  while (on_side[side[u]] < 2) u = (u + 1) % n;
  while (v == u || side[v] != side[u]) v = (v + 1) % n;
  add(draft, u, v);
}

static void close_ring(Draft *draft, tq_finish finish) {
  if (finish == TQ_LONGEST_CYCLE) add(draft, 0, (draft->n - 1) / 2 * 2);
  else if (finish == TQ_SHORTEST_CYCLE) add(draft, !parent_of(draft, 2), 2);
  else close_odd_cycle(draft);
}

static void add_triangles(Draft *draft) {
  for (tq_vertex v = 1; v < draft->n; v++)
    if (parent_of(draft, v) != 0 && tq_draw(draft->random, 6) == 0)
      add(draft, v, parent_of(draft, parent_of(draft, v)));
}

static void cut_edges(Draft *draft) {
  int32_t mean_part = tq_sqrt(draft->n) + 1;
  draft->count = 0;
  for (tq_vertex v = 1; v < draft->n; v++)
    if (tq_draw(draft->random, mean_part) != 0) add(draft, parent_of(draft, v), v);
}

// Hangs one small cycle or clique after another from a vertex that is already there.
static void hang_blocks(Draft *draft, bool dense) {
  draft->count = 0;
  for (tq_vertex first = 1, end; first < draft->n; first = end) {
    tq_vertex anchor = tq_draw(draft->random, first);
    end = first + 1 + tq_draw(draft->random, DENSE_BLOCK - 1);
    end = tq_min(end, draft->n);
    for (tq_vertex v = first; v < end; v++) {
      if (dense || v == first || v == end - 1) add(draft, anchor, v);
      for (tq_vertex u = dense ? first : tq_max(first, v - 1); u < v; u++) add(draft, u, v);
    }
  }
}

static void finish_graph(Draft *draft, tq_finish finish) {
  if (finish == TQ_NO_EDGES) draft->count = 0;
  else if (finish == TQ_CUT_EDGES) cut_edges(draft);
  else if (finish == TQ_SOME_CHORDS) add_triangles(draft);
  else if (finish != TQ_LONGEST_CYCLE) hang_blocks(draft, finish == TQ_DENSE_BLOCKS);
  else if (draft->n >= 3) add(draft, 0, draft->n - 1);
}

static void shuffle(Draft *draft) {
  tq_vertex *name = tq_new_zeroed(draft->arena, tq_vertex, draft->n);
  if (!name) return;
  for (tq_vertex v = 1; v < draft->n; v++) {
    tq_vertex other = 1 + tq_draw(draft->random, v);
    name[v] = name[other];
    name[other] = v;
  }
  for (int32_t i = 0; i < draft->count; i++) {
    tq_vertex u = name[draft->edges[i].u], v = name[draft->edges[i].v];
    int32_t other = tq_draw(draft->random, i + 1);
    draft->edges[i] = draft->edges[other];
    draft->edges[other] = tq_draw(draft->random, 2) ? (tq_edge){u, v} : (tq_edge){v, u};
  }
}

tq_graph tq_generate_graph(tq_arena *arena, tq_random *random, const tq_shape *shape,
                           tq_structure structure, int32_t n, int32_t most_edges, bool shuffled) {
  if (structure == TQ_SEQUENCE) return (tq_graph){.vertex_count = n};
  int64_t room = (int64_t)n * (structure == TQ_GRAPH ? MOST_EDGES_PER_VERTEX : 1);
  Draft draft = {arena, random, tq_new(arena, tq_edge, room), n, 0};
  if (!draft.edges) return (tq_graph){0};

  for (tq_vertex v = 1; v < n; v++) add(&draft, shape->parent(random, v, n), v);
  if (structure == TQ_RING) close_ring(&draft, shape->finish);
  if (structure == TQ_GRAPH) {
    finish_graph(&draft, shape->finish);
    draft.count = tq_min(draft.count, most_edges);
  }
  if (shuffled) shuffle(&draft);
  return (tq_graph){.vertex_count = n, .edge_count = draft.count, .edges = draft.edges};
}
