// The nearest marked vertex, as marks come and go, by a search for each block of operations.
// O(n + q sqrt n), offline.
//
// A block of sqrt n operations changes at most that many nodes. One search finds every node's
// distance to the marks that the block leaves alone, and a query measures to the others directly.
#include "query/nearest_marked/marking.h"

typedef struct {
  tq_marking base;
  int32_t *distance; // by node: to the nearest mark that the block leaves alone
  tq_node *changing;
  int32_t changing_count, block;
} Index;

static int32_t ask(tq_marking *base, tq_node x) {
  const Index *index = (Index *)base;
  int32_t best = index->distance[x];
  for (int32_t i = 0; i < index->changing_count; i++)
    if (base->marked[index->changing[i]])
      best = tq_min(best, tq_table_distance(base->lca, x, index->changing[i]));
  return best;
}

// `marked` is all that changes.
static void toggle(tq_marking *base, tq_node x) {
  (void)base;
  (void)x;
}

// Returns how many queries the block has.
TQ_HOT int32_t prepare(Index *index, const tq_batch *block) {
  const tq_tree *tree = index->base.lca->tree;
  int32_t asks = index->changing_count = 0;
  for (tq_node x = 0; x < tree->count; x++) index->distance[x] = index->base.marked[x] ? 0 : TQ_FAR;
  for (int32_t i = 0; i < block->count; i++) {
    asks += block->kind[i] == TQ_ASK;
    if (!tq_is_among(TQ_MARK_UPDATES, block->kind[i])) continue;
    tq_node x = index->changing[index->changing_count++] = tree->node_of[block->u[i]];
    index->distance[x] = TQ_FAR;
  }
  tq_spread_distances(tree, index->distance);
  return asks;
}

static void *build(tq_arena *arena, const tq_input *input) {
  Index *index = tq_marking_new(arena, sizeof *index, input);
  if (!index) return NULL;
  index->base.ask = ask;
  index->base.toggle = toggle;
  index->block = 2 * tq_sqrt(input->tree->count);
  index->distance = tq_new(arena, int32_t, input->tree->count);
  index->changing = tq_new(arena, tq_node, index->block);
  return tq_mark_from_input(arena, &index->base, input);
}

static bool answer(tq_arena *arena, void *untyped, const tq_batch *batch, int64_t *answers) {
  Index *index = untyped;
  for (int32_t first = 0; first < batch->count; first += index->block) {
    tq_batch block = {tq_min(index->block, batch->count - first), .kind = batch->kind + first,
                      .u = batch->u + first};
    int32_t asks = prepare(index, &block);
    tq_marking_answer(arena, index, &block, answers);
    if (asks) answers += asks;
  }
  return true;
}

const tq_algorithm tq_nearest_marked_sqrt = {
    .id = "sqrt",
    .complexity = "O(n + q √n)",
    .idea = "Searches once for each block of operations, and measures directly to the marks that "
            "it changes.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
