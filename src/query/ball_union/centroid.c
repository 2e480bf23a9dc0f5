// A union of balls, region by region. O((n + k) log n), where k counts all the balls.
//
// Cut each edge of the virtual tree where the ball from below starts to reach farther than the one
// from above. That divides the tree into regions, and in each only one ball matters. A region is
// a subtree less some subtrees, so all that is needed is a ball's size (centroid depth profiles)
// and how much of a subtree lies above a depth (a persistent segment tree over the preorder).
#include "base/persistent_counts.h"
#include "base/trace.h"
#include "query/ball_union/spread.h"
#include "tree/level_ancestor.h"

typedef struct {
  tq_spread spread;
  tq_persistent_counts depths;
  int32_t height;
} Index;

static void *build(tq_arena *arena, const tq_input *input) {
  const tq_tree *tree = input->tree;
  Index *index = tq_new(arena, Index, 1);
  if (!index || !tq_spread_build(arena, tree, &index->spread)) return NULL;
  index->height = index->spread.eccentricity[0];
  index->depths = tq_persistent_counts_build(arena, tree->depth, NULL, tree->count, index->height);
  return tq_failed(arena) ? NULL : index;
}

// The part of a ball that lies in its centre's subtree.
TQ_HOT int32_t ball_size_below(const Index *index, tq_node centre, int32_t radius) {
  if (radius < 0) return 0;
  const tq_tree *tree = index->spread.tree;
  tq_range subtree = tq_subtree(tree, centre);
  int32_t bound = tq_min(tree->depth[centre] + radius, index->height) + 1;
  TQ_WORK(index->depths.height);
  return tq_count_below(index->depths, subtree.end, bound) -
         tq_count_below(index->depths, subtree.begin, bound);
}

// The subtree below the cut passes from the upper ball to the lower.
static void hand_over(Index *index, tq_node lower, int32_t lower_radius, int32_t upper_radius,
                      int32_t length) {
  tq_spread *spread = &index->spread;
  int32_t lead = lower_radius - (upper_radius - length);
  if (lead == 0) return; // both ends have their radius from the same ball
  int32_t steps = tq_min(lead / 2, length - 1);
  tq_node cut = tq_ancestor(spread->tree, lower, steps);
  int32_t from_below = lower_radius - steps, from_above = upper_radius - (length - steps);
  TQ_TRACE("divide", lower, cut, from_below, from_above);
  // The lower ball counts, less what escapes above the cut.
  tq_add_ball(spread, lower, lower, lower_radius, 1);
  tq_add_ball(spread, cut, cut, from_below, -1);
  int32_t kept = ball_size_below(index, cut, from_below);
  // The upper ball has been counted whole, and gives up its share.
  int32_t given_up = ball_size_below(index, cut, from_above);
  *spread->answer += kept - given_up;
  TQ_TRACE("handover", kept, given_up);
}

static void count_union(void *user) {
  Index *index = user;
  const tq_virtual_tree *virtual_tree = index->spread.virtual_tree;
  const int32_t *radius = index->spread.radius, *length = index->spread.length;
  tq_add_ball(&index->spread, virtual_tree->nodes[0], virtual_tree->nodes[0], radius[0], 1);
  for (int32_t i = 1; i < virtual_tree->count; i++)
    hand_over(index, virtual_tree->nodes[i], radius[i], radius[virtual_tree->parent[i]], length[i]);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  return tq_spread_each(arena, &((Index *)index)->spread, batch, answers, count_union, index);
}

const tq_algorithm tq_ball_union_centroid = {
    .id = "centroid",
    .complexity = "O((n + k) log n)",
    .idea = "Divides the tree among the balls along their virtual tree, and counts each region "
            "with centroid depth profiles and a persistent segment tree.",
    .file = __FILE__,
    .trace = "balls",
    .build = build,
    .answer = answer,
};
