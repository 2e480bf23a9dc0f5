// A union of balls, as their sizes less their overlaps. O((n + k) log n), where k counts all balls.
//
// Once the radii are spread, the virtual nodes whose balls hold a given vertex form a connected
// piece, which has one node more than it has edges. So add every node's ball, and subtract for
// every edge the overlap of its ends' balls. On a tree that overlap is itself a ball, around a
// node or the middle of an edge, so centroid depth profiles count everything.
#include "base/trace.h"
#include "query/ball_union/spread.h"
#include "tree/level_ancestor.h"

typedef struct {
  tq_spread spread;
  int32_t *times; // by place: how often its ball is still to be counted
} Index;

static void *build(tq_arena *arena, const tq_input *input) {
  Index *index = tq_new(arena, Index, 1);
  if (!index || !tq_spread_build(arena, input->tree, &index->spread)) return NULL;
  index->times = tq_new_filled(arena, input->tree->count, 1);
  return index->times ? index : NULL;
}

// The overlap's centre is where both balls have the same radius left, some half edges above
// `lower`.
static void subtract_overlap(tq_spread *spread, tq_node lower, int32_t radius, int32_t half_edges) {
  int32_t left = radius - (half_edges + 1) / 2;
  if (left < 0) return;
  tq_node a = tq_ancestor(spread->tree, lower, half_edges / 2);
  tq_node b = half_edges % 2 ? spread->tree->parent[a] : a;
  tq_add_ball(spread, a, b, left, -1);
}

static void count_union(void *user) {
  Index *index = user;
  tq_spread *spread = &index->spread;
  const tq_virtual_tree virtual_tree = *spread->virtual_tree;
  const int32_t *radius = spread->radius, *length = spread->length;
  int32_t *times = index->times;
  for (int32_t i = virtual_tree.count - 1; i >= 0; i--) {
    tq_node x = virtual_tree.nodes[i];
    if (i > 0) {
      // If one ball holds the other, the overlap is the smaller, and the two terms cancel.
      int32_t above = virtual_tree.parent[i], half_edges = radius[i] - radius[above] + length[i];
      TQ_TRACE("overlap", x, half_edges);
      if (half_edges == 0) times[i]--;
      else if (half_edges == 2 * length[i]) times[above]--;
      else subtract_overlap(spread, x, radius[i], half_edges);
    }
    tq_add_ball(spread, x, x, radius[i], times[i]);
    times[i] = 1;
  }
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  return tq_spread_each(arena, &((Index *)index)->spread, batch, answers, count_union, index);
}

const tq_algorithm tq_ball_union_overlaps = {
    .id = "overlaps",
    .complexity = "O((n + k) log n)",
    .idea = "Adds the balls of the virtual tree and subtracts the overlap along each of its edges, "
            "which is a ball too.",
    .file = __FILE__,
    .trace = "balls",
    .build = build,
    .answer = answer,
};
