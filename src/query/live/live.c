#include "query/live/live.h"

void *tq_live_new(tq_arena *arena, size_t size, const tq_input *input, tq_scope scope) {
  const tq_tree *tree = input->ring ? input->ring->tree : input->tree;
  // With no tree there are no paths, and any one will do for updates of single values.
  if (!tree) tree = tq_tree_chain(arena, input->graph.vertex_count);
  tq_live *live = tq_allocate(arena, 1, size, true);
  if (!tree || !live) return NULL;
  *live = (tq_live){.scope = scope, .input = input, .tree = tree, .ring = input->ring};
  live->top = scope == TQ_SUBTREE_VALUES ? tq_new_zeroed(arena, tq_node, tree->count) : tree->head;
  return live->top ? live : NULL;
}

static inline tq_node node_of_edge(const tq_live *live, int32_t edge) {
  if (live->ring && edge == live->ring->closing_edge) return 0;
  return tq_node_below(live->tree, live->input->graph.edges[edge]);
}

int64_t *tq_numbers_by_node(tq_arena *arena, const tq_live *live) {
  const tq_input *input = live->input;
  int64_t *numbers = tq_new(arena, int64_t, live->tree->count);
  if (!numbers) return NULL;
  numbers[0] = 0;
  if (live->scope == TQ_PATH_WEIGHTS)
    for (int32_t i = 0; i < input->graph.edge_count; i++)
      numbers[node_of_edge(live, i)] = input->weights[i];
  else
    for (tq_node x = 0; x < live->tree->count; x++)
      numbers[x] = input->values[live->tree->vertex_of[x]];
  return numbers;
}

int32_t tq_path_runs(const tq_live *live, tq_node u, tq_node v, tq_run *runs) {
  tq_path path = {u, v};
  if (!live->ring || !tq_crosses_ring(live->ring, &path))
    return tq_split_path(live->tree, path, live->scope != TQ_PATH_WEIGHTS, runs);
  int32_t count = tq_split_path(live->tree, (tq_path){path.u, live->ring->far}, false, runs);
  runs[count++] = (tq_run){{0, 1}, false};
  return count + tq_split_path(live->tree, (tq_path){0, path.v}, false, runs + count);
}

void tq_assign_each(tq_live *live, tq_node u, tq_node v, int64_t x) {
  tq_run runs[TQ_MOST_LIVE_RUNS];
  int32_t count = tq_path_runs(live, u, v, runs);
  for (int32_t i = 0; i < count; i++)
    for (tq_node node = runs[i].nodes.begin; node < runs[i].nodes.end; node++)
      live->calls.change_node(live, node, false, x);
}

// Returns where the next answer goes.
TQ_HOT int64_t *perform(tq_live *live, const tq_batch *batch, int32_t i, int64_t *answer) {
  const tq_node *node_of = live->tree->node_of;
  tq_operation kind = batch->kind[i];
  int32_t u = batch->u[i];
  if (kind == TQ_ASK) {
    tq_vertex v = live->scope == TQ_SUBTREE_VALUES ? u : batch->v[i];
    *answer = live->calls.ask(live, node_of[u], node_of[v]);
    return answer + 1;
  }
  unsigned felt = live->scope == TQ_PATH_WEIGHTS ? TQ_WEIGHT_UPDATES : TQ_VALUE_UPDATES;
  if (!(felt >> kind & 1)) return answer;
  int64_t x = kind == TQ_FLIP ? 0 : batch->x[i];
  if (kind == TQ_FLIP || kind == TQ_ASSIGN_PATH)
    live->calls.change_path(live, node_of[u], node_of[batch->v[i]], x);
  else
    live->calls.change_node(live, kind == TQ_SET_WEIGHT ? node_of_edge(live, u) : node_of[u],
                            kind == TQ_ADD_VALUE, x);
  return answer;
}

bool tq_live_answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  tq_live *live = index;
  for (int32_t i = 0; i < batch->count; i++) {
    answers = perform(live, batch, i, answers);
    if (live->overflowed) return tq_fail_overflow(arena->error, i, batch->kind[i]);
  }
  return true;
}
