#include "query/nearest_marked/marking.h"

void *tq_marking_new(tq_arena *arena, size_t size, const tq_input *input) {
  tq_marking *base = tq_allocate(arena, 1, size, true);
  if (!base) return NULL;
  base->lca = tq_lca_table_build(arena, input->tree);
  base->marked = tq_new_zeroed(arena, bool, input->tree->count);
  return tq_failed(arena) ? NULL : base;
}

static inline void toggle(tq_marking *base, tq_node x) {
  base->marked[x] = !base->marked[x];
  base->toggle(base, x);
}

void *tq_mark_from_input(tq_arena *arena, tq_marking *base, const tq_input *input) {
  if (tq_failed(arena)) return NULL;
  for (tq_vertex v = 0; v < input->tree->count; v++)
    if (input->marks[v]) toggle(base, input->tree->node_of[v]);
  return base;
}

bool tq_marking_answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  tq_marking *base = index;
  for (int32_t i = 0; i < batch->count; i++) {
    tq_operation kind = batch->kind[i];
    if (!tq_is_among(1 << TQ_ASK | TQ_MARK_UPDATES, kind)) continue;
    tq_node x = base->lca->tree->node_of[batch->u[i]];
    if (kind == TQ_ASK) {
      int32_t distance = base->ask(base, x);
      *answers++ = distance < TQ_FAR ? distance : -1;
    } else if (kind == TQ_TOGGLE_MARK || !base->marked[x]) {
      toggle(base, x);
    }
  }
  return true;
}

// A shortest path goes up and then down, so on a tree two passes do the work of a queue.
void tq_spread_distances(const tq_tree *tree, int32_t *distance) {
  for (tq_node x = tree->count - 1; x > 0; x--)
    distance[tree->parent[x]] = tq_min(distance[tree->parent[x]], distance[x] + 1);
  for (tq_node x = 1; x < tree->count; x++)
    distance[x] = tq_min(distance[x], distance[tree->parent[x]] + 1);
  TQ_WORK(2 * tree->count);
}
