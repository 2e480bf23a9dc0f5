// The nearest marked vertex, where marks stay, by a search after each block of marks. O(sqrt n) an
// operation, amortised.
//
// One search from all the marks finds every node's distance in O(n). That is too dear for each
// mark, so new ones wait in a list, and a query measures its distance to each of those. When the
// list has sqrt n marks, the search runs and empties it.
#include "query/nearest_marked/marking.h"

typedef struct {
  tq_marking base;
  int32_t *distance; // by node: to the nearest mark that is not waiting
  tq_node *waiting;
  int32_t waiting_count, block;
} Index;

static void search(Index *index) {
  while (index->waiting_count > 0) index->distance[index->waiting[--index->waiting_count]] = 0;
  tq_spread_distances(index->base.lca->tree, index->distance);
}

static int32_t ask(tq_marking *base, tq_node x) {
  Index *index = (Index *)base;
  if (index->waiting_count >= index->block) search(index);
  int32_t best = index->distance[x];
  for (int32_t i = 0; i < index->waiting_count; i++)
    best = tq_min(best, tq_table_distance(base->lca, x, index->waiting[i]));
  return best;
}

static void mark(tq_marking *base, tq_node x) {
  Index *index = (Index *)base;
  index->waiting[index->waiting_count++] = x;
}

static void *build(tq_arena *arena, const tq_input *input) {
  int32_t n = input->tree->count;
  Index *index = tq_marking_new(arena, sizeof *index, input);
  if (!index) return NULL;
  index->base.ask = ask;
  index->base.toggle = mark;
  index->distance = tq_new_filled(arena, n, TQ_FAR);
  index->waiting = tq_new(arena, tq_node, n);
  index->block = tq_sqrt(n);
  return tq_mark_from_input(arena, &index->base, input);
}

const tq_algorithm tq_nearest_marked_growing_sqrt = {
    .id = "sqrt",
    .complexity = "O(n + q √n)",
    .idea = "Searches from all the marks after each block of them, and measures to the newer ones "
            "directly.",
    .file = __FILE__,
    .build = build,
    .answer = tq_marking_answer,
};
