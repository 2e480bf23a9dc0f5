#include "query/updates/updatable.h"

#include "base/trace.h"

static void add_to_each(tq_updatable *base, tq_range nodes, int64_t x) {
  for (tq_node node = nodes.begin; node < nodes.end && !base->overflowed; node++)
    base->calls.change_node(base, node, true, x);
}

void *tq_updatable_new(tq_arena *arena, size_t size, const tq_input *input, tq_scope scope) {
  const tq_tree *tree = tq_tree_of(input);
  // With no tree there are no paths, and any one will do for updates of single values.
  if (!tree) tree = tq_tree_chain(arena, input->graph.vertex_count);
  tq_updatable *base = tq_allocate(arena, 1, size, true);
  if (!tree || !base) return NULL;
  *base = (tq_updatable){.scope = scope, .input = input, .tree = tree, .ring = input->ring};
  base->add_to_range = add_to_each;
  base->top = tree->head;
  return base;
}

void *tq_updatable_with_tops(tq_arena *arena, size_t size, const tq_input *input, tq_scope scope) {
  tq_updatable *base = tq_updatable_new(arena, size, input, scope);
  if (base && scope == TQ_SUBTREE_VALUES)
    base->top = tq_new_zeroed(arena, tq_node, base->tree->count);
  return tq_failed(arena) ? NULL : base;
}

static inline tq_node node_of_edge(const tq_updatable *base, int32_t edge) {
  if (base->ring && edge == base->ring->closing_edge) return 0;
  return tq_node_below(base->tree, base->input->graph.edges[edge]);
}

int64_t *tq_numbers_by_node(tq_arena *arena, const tq_updatable *base) {
  const tq_input *input = base->input;
  int64_t *numbers = tq_new(arena, int64_t, base->tree->count);
  if (!numbers) return NULL;
  numbers[0] = 0;
  const int64_t *by_vertex = base->scope == TQ_PATH_COLOURS ? input->colours : input->values;
  if (base->scope == TQ_PATH_WEIGHTS)
    for (int32_t i = 0; i < input->graph.edge_count; i++)
      numbers[node_of_edge(base, i)] = input->weights[i];
  else
    for (tq_node x = 0; x < base->tree->count; x++)
      numbers[x] = tq_reduced(input, by_vertex[base->tree->vertex_of[x]]);
  return numbers;
}

int32_t tq_path_segments(const tq_updatable *base, tq_node u, tq_node v, tq_segment *segments) {
  tq_path path = {u, v};
  if (!base->ring || !tq_crosses_ring(base->ring, &path))
    return tq_split_path(base->tree, path, base->scope != TQ_PATH_WEIGHTS, segments);
  TQ_TRACE("cross", path.u, path.v);
  int32_t count = tq_split_path(base->tree, (tq_path){path.u, base->ring->far}, false, segments);
  segments[count++] = (tq_segment){.nodes = {0, 1}};
  return count + tq_split_path(base->tree, (tq_path){0, path.v}, false, segments + count);
}

void tq_assign_each(tq_updatable *base, tq_node u, tq_node v, int64_t x) {
  tq_segment segments[TQ_MOST_RING_SEGMENTS];
  int32_t count = tq_path_segments(base, u, v, segments);
  for (int32_t i = 0; i < count; i++)
    for (tq_node node = segments[i].nodes.begin; node < segments[i].nodes.end; node++)
      base->calls.change_node(base, node, false, x);
}

int64_t tq_sum_of_ranges(tq_updatable *base, tq_node u, tq_node v) {
  tq_segment segments[TQ_MOST_RING_SEGMENTS];
  int64_t sum = 0;
  for (int32_t i = tq_asked_segments(base, u, v, segments); i-- > 0;)
    sum += base->ask_range(base, segments[i].nodes);
  return tq_reduced(base->input, sum);
}

static void add_to_many(tq_updatable *base, tq_operation kind, tq_path path, int64_t x) {
  tq_segment segments[TQ_MOST_RING_SEGMENTS];
  segments[0].nodes = tq_subtree(base->tree, path.u);
  int32_t count = kind == TQ_ADD_PATH ? tq_split_path(base->tree, path, true, segments) : 1;
  x = tq_reduced(base->input, x);
  for (int32_t i = 0; i < count; i++) base->add_to_range(base, segments[i].nodes, x);
}

// The vertices of a chunk of operations are renumbered together, so that their cache misses
// overlap.
TQ_HOT void renumber(const tq_updatable *base, const tq_batch *batch, tq_range chunk,
                     tq_path *paths) {
  const tq_node *node_of = base->tree->node_of;
  unsigned with_v = TQ_PATH_UPDATES | (unsigned)(base->scope != TQ_SUBTREE_VALUES) << TQ_ASK;
  const int32_t *u = batch->u, *v = batch->v ? batch->v : u;
  for (int32_t i = chunk.begin; i < chunk.end; i++) {
    // An unused v may be anything, so it becomes 0. An edge's index in u is below n, so harmless.
    int32_t used = -(int32_t)(with_v >> batch->kind[i] & 1);
    *paths++ = (tq_path){node_of[u[i]], node_of[v[i] & used]};
  }
}

static inline void update(tq_updatable *base, const tq_batch *batch, int32_t i, tq_path path) {
  tq_operation kind = batch->kind[i];
  int64_t x = kind == TQ_FLIP ? 0 : batch->x[i];
  if (tq_is_among(TQ_RANGE_ADDITIONS, kind)) add_to_many(base, kind, path, x);
  else if (tq_is_among(TQ_PATH_UPDATES, kind)) base->calls.change_path(base, path.u, path.v, x);
  else
    base->calls.change_node(base, kind == TQ_SET_WEIGHT ? node_of_edge(base, batch->u[i]) : path.u,
                            kind == TQ_ADD_VALUE, x);
}

// Moves *answers past those it writes.
TQ_HOT bool perform(tq_error *error, tq_updatable *base, const tq_batch *batch, tq_range chunk,
                    int64_t **answers) {
  unsigned felt = base->scope == TQ_PATH_WEIGHTS   ? TQ_WEIGHT_UPDATES
                  : base->scope == TQ_PATH_COLOURS ? TQ_COLOUR_UPDATES
                                                   : TQ_VALUE_UPDATES;
  tq_path paths[TQ_UPDATE_CHUNK];
  renumber(base, batch, chunk, paths);
  if (base->look_ahead) base->look_ahead(base, paths, chunk.end - chunk.begin);
  for (int32_t i = chunk.begin; i < chunk.end; i++) {
    tq_path path = paths[i - chunk.begin];
    TQ_TRACE("query", i);
    if (batch->kind[i] == TQ_ASK) *(*answers)++ = base->calls.ask(base, path.u, path.v);
    else if (felt >> batch->kind[i] & 1) update(base, batch, i, path);
    else if (batch->kind[i] == TQ_ASK_SUBTREE)
      *(*answers)++ = base->ask_range(base, tq_subtree(base->tree, path.u));
    if (base->overflowed) return tq_fail_overflow(error, i, batch->kind[i]);
  }
  return true;
}

bool tq_updatable_answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  for (int32_t i = 0; i < batch->count; i += TQ_UPDATE_CHUNK)
    if (!perform(arena->error, index, batch,
                 (tq_range){i, tq_min(i + TQ_UPDATE_CHUNK, batch->count)}, &answers))
      return false;
  return true;
}
