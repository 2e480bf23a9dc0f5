// Makes a shape's tree into the graph that a question needs.
#include "judge/generate/generator.h"

// A clique is the largest block, and adds fewer edges for each vertex than it has vertices.
enum { LARGEST_BLOCK = 7 };

typedef struct {
  tq_random *random;
  int32_t n;
  tq_vertex *parent; // in the shape's tree
  int32_t *depth;
  tq_edge *edges;
  int32_t count, room;
} Draft;

// Edges come in the order of their later end, so running out of room only isolates the last few
// vertices.
static void add(Draft *draft, tq_vertex u, tq_vertex v) {
  if (draft->count < draft->room) draft->edges[draft->count++] = (tq_edge){u, v};
}

// Two vertices whose depths have the same parity are an even distance apart.
static void close_odd_cycle(Draft *draft) {
  int32_t n = draft->n, on_side[2] = {0, 0};
  for (tq_vertex v = 0; v < n; v++) on_side[draft->depth[v] & 1]++;
  tq_vertex u = tq_draw(draft->random, n), v = tq_draw(draft->random, n);
  while (on_side[draft->depth[u] & 1] < 2) u = (u + 1) % n;
  while (v == u || (draft->depth[u] ^ draft->depth[v]) & 1) v = (v + 1) % n;
  add(draft, u, v);
}

static void close_ring(Draft *draft, tq_finish finish) {
  if (finish == TQ_LONGEST_CYCLE) add(draft, 0, (draft->n - 1) / 2 * 2);
  else if (finish == TQ_SHORTEST_CYCLE) add(draft, draft->parent[2] == 0 ? 1 : 0, 2);
  else close_odd_cycle(draft);
}

// Each vertex gets at most one more edge, to an earlier vertex other than its parent.
static void add_tree_with_chords(Draft *draft, bool only_triangles) {
  for (tq_vertex v = 1; v < draft->n; v++) {
    tq_vertex parent = draft->parent[v];
    add(draft, parent, v);
    if (tq_draw(draft->random, 6) != 0) continue;
    tq_vertex other = only_triangles ? draft->parent[parent] : tq_draw(draft->random, v);
    if (other != parent) add(draft, other, v);
  }
}

static void add_forest(Draft *draft) {
  int32_t mean_part = tq_sqrt(draft->n) + 1;
  for (tq_vertex v = 1; v < draft->n; v++)
    if (tq_draw(draft->random, mean_part) != 0) add(draft, draft->parent[v], v);
}

// Hangs one small cycle or clique after another from a vertex that is already there.
static void hang_blocks(Draft *draft, bool dense) {
  for (tq_vertex first = 1, end; first < draft->n; first = end) {
    tq_vertex anchor = tq_draw(draft->random, first);
    end = tq_min(first + 1 + tq_draw(draft->random, LARGEST_BLOCK - 1), draft->n);
    for (tq_vertex v = first; v < end; v++) {
      if (dense || v == first || v == end - 1) add(draft, anchor, v);
      for (tq_vertex u = dense ? first : tq_max(first, v - 1); u < v; u++) add(draft, u, v);
    }
  }
}

static void add_edges(Draft *draft, tq_structure structure, tq_finish finish) {
  if (structure != TQ_GRAPH || finish == TQ_LONGEST_CYCLE) {
    for (tq_vertex v = 1; v < draft->n; v++) add(draft, draft->parent[v], v);
    if (structure == TQ_RING) close_ring(draft, finish);
    if (structure == TQ_GRAPH && draft->n >= 3) add(draft, 0, draft->n - 1);
  } else if (finish == TQ_CACTUS || finish == TQ_DENSE_BLOCKS) {
    hang_blocks(draft, finish == TQ_DENSE_BLOCKS);
  } else if (finish == TQ_CUT_EDGES) {
    add_forest(draft);
  } else if (finish != TQ_NO_EDGES) {
    add_tree_with_chords(draft, finish == TQ_SHORT_CHORDS);
  }
}

// Puts the edges in any order and direction, and renames all vertices but the root. Returns the
// names.
static tq_vertex *shuffle(Draft *draft, tq_arena *arena) {
  tq_vertex *name = tq_new_zeroed(arena, tq_vertex, draft->n);
  if (!name) return NULL;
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
  return name;
}

// The judge of any graph allows as many edges as it allows vertices.
static int32_t room_for_edges(const tq_problem *problem, int32_t n) {
  if (problem->question->structure != TQ_GRAPH) return n;
  int32_t judges_most = problem->judge.vertices.most;
  return tq_min(n * LARGEST_BLOCK, n <= judges_most ? judges_most : TQ_MOST_ITEMS);
}

static tq_shaped_tree chain_of(tq_arena *arena, int32_t n) {
  tq_shaped_tree chain = {n, tq_new(arena, tq_vertex, n), tq_new(arena, int32_t, n), NULL};
  for (tq_vertex v = 0; v < n && !tq_failed(arena); v++) {
    chain.parent[v] = tq_max(v - 1, 0);
    chain.depth[v] = v;
  }
  return chain;
}

tq_graph tq_generate_graph(tq_generator *generator) {
  const tq_problem *problem = generator->problem;
  tq_arena *arena = generator->arena;
  int32_t n = generator->size, room = room_for_edges(problem, n);
  tq_graph graph = {.vertex_count = n, .first_vertex = tq_first_vertex(problem)};
  if (problem->question->structure == TQ_SEQUENCE) {
    if (generator->pattern->ends) generator->tree = chain_of(arena, n);
    return graph;
  }

  Draft draft = {.random = &generator->random,
                 .n = n,
                 .parent = tq_new_zeroed(arena, tq_vertex, n),
                 .depth = tq_new_zeroed(arena, int32_t, n),
                 .edges = tq_new(arena, tq_edge, room),
                 .room = room};
  if (tq_failed(arena)) return graph;
  generator->height = 0;
  for (tq_vertex v = 1; v < n; v++) {
    draft.parent[v] = generator->shape->parent(draft.random, v, n);
    draft.depth[v] = draft.depth[draft.parent[v]] + 1;
    generator->height = tq_max(generator->height, draft.depth[v]);
  }
  add_edges(&draft, problem->question->structure, generator->shape->finish);
  tq_vertex *name = tq_has_part(problem, TQ_PART_PARENTS) ? NULL : shuffle(&draft, arena);
  generator->tree = (tq_shaped_tree){n, draft.parent, draft.depth, name};
  graph.edge_count = draft.count;
  graph.edges = draft.edges;
  return graph;
}
