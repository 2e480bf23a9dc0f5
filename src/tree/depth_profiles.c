#include "tree/depth_profiles.h"

#include "base/trace.h"
#include "base/work.h"
#include "tree/centroid_tree.h"

// The distance to the centroid of a level at which the node is already removed.
enum { OUT_OF_REACH = 1 << 30 };

typedef struct {
  const tq_tree *tree;
  tq_centroid_tree centroids;
  tq_depth_profiles profiles;
  int32_t counts_used;
  int32_t *at_from_centroid, *at_from_parent; // by distance: nodes of the part in hand
} Profiling;

static inline int32_t *distances_of(tq_depth_profiles profiles, tq_node x) {
  return profiles.distances + (ptrdiff_t)x * profiles.level_count;
}

// Turns the counts at each distance into a profile, and clears them for the next part.
static tq_profile accumulate(Profiling *profiling, int32_t *at_distance, int32_t total) {
  int32_t start = profiling->counts_used, length = 0;
  for (int32_t within = 0; within < total; length++) {
    within += at_distance[length];
    at_distance[length] = 0;
    profiling->profiles.counts[start + length] = within;
  }
  profiling->counts_used += length;
  return (tq_profile){start, length - 1};
}

TQ_HOT void profile_part(Profiling *profiling, tq_node centroid) {
  const tq_tree tree = *profiling->tree;
  const tq_centroid_tree centroids = profiling->centroids;
  const tq_depth_profiles profiles = profiling->profiles;
  int32_t *at_from_centroid = profiling->at_from_centroid;
  int32_t *at_from_parent = profiling->at_from_parent;
  int32_t level = centroids.level[centroid], size = centroids.size[centroid];
  int32_t level_above = tq_max(level - 1, 0); // the whole tree's second profile is never read

  // Nodes above the centroid know their distance. Any other is one farther than its parent.
  tq_node x = centroids.top[centroid];
  for (tq_node above = centroid, distance = 0; above >= x; above = tree.parent[above])
    distances_of(profiles, above)[level] = distance++;
  for (int32_t left = size; left > 0; left--, x++) {
    while (centroids.level[x] < level) x += tree.size[x];
    int32_t *distances = distances_of(profiles, x);
    if (distances[level] == OUT_OF_REACH)
      distances[level] = distances_of(profiles, tree.parent[x])[level] + 1;
    at_from_centroid[distances[level]]++;
    at_from_parent[distances[level_above]]++;
  }
  TQ_WORK(size);

  tq_profiled_part *part = &profiles.parts[centroid];
  part->from_centroid = accumulate(profiling, at_from_centroid, size);
  part->from_parent = accumulate(profiling, at_from_parent, size);
  part->parent = centroids.parent[centroid];
  part->level = level;
  TQ_TRACE("centroid", centroid, part->parent, level, size);
}

// No node of a part is farther from its centroid than half its size, or from the centroid above
// than its size, or from either than twice the tree's height.
static int64_t most_counts(const tq_tree *tree, const int32_t *part_size) {
  int32_t widest = 0;
  for (tq_node x = 0; x < tree->count; x++) widest = tq_max(widest, 2 * tree->depth[x]);
  int64_t total = 1;
  for (tq_node x = 0; x < tree->count; x++)
    total += tq_min(part_size[x] / 2, widest) + tq_min(part_size[x], widest) + 2;
  return total;
}

tq_depth_profiles tq_depth_profiles_build(tq_arena *arena, const tq_tree *tree) {
  int32_t n = tree->count;
  tq_arena scratch = tq_arena_beside(arena);
  tq_centroid_tree centroids = tq_centroid_tree_build(&scratch, tree);
  Profiling profiling = {.tree = tree,
                         .centroids = centroids,
                         .counts_used = 1,
                         .at_from_centroid = tq_new_zeroed(&scratch, int32_t, n),
                         .at_from_parent = tq_new_zeroed(&scratch, int32_t, n)};
  if (!tq_failed(arena))
    profiling.profiles = (tq_depth_profiles){
        .parts = tq_new(arena, tq_profiled_part, n),
        .counts = tq_new(arena, int32_t, most_counts(tree, centroids.size)),
        .distances = tq_new_filled(arena, (int64_t)n * centroids.level_count, OUT_OF_REACH),
        .level_count = centroids.level_count};
  if (!tq_failed(arena)) {
    profiling.profiles.counts[0] = 0;
    for (int32_t i = 0; i < n; i++) profile_part(&profiling, centroids.order[i]);
  }
  tq_arena_clear(&scratch);
  return profiling.profiles;
}

static inline int32_t within(const int32_t *counts, tq_profile profile, int32_t radius) {
  return counts[(profile.start + tq_min(radius, profile.farthest)) & -(radius >= 0)];
}

void tq_count_balls(tq_depth_profiles profiles, tq_ball_to_count *balls, int32_t count) {
  const tq_profiled_part *parts = profiles.parts;
  const int32_t *counts = profiles.counts;
  struct {
    tq_ball_to_count *ball;
    tq_node part;
  } rising[TQ_MOST_BALLS_AT_ONCE];
  int32_t rising_count = 0;
  for (tq_ball_to_count *ball = balls; ball < balls + count; ball++) {
    // Of two neighbours, one is removed later, and its parts include all those of the other.
    tq_node part = parts[ball->a].level > parts[ball->b].level ? ball->a : ball->b;
    ball->size = within(counts, parts[part].from_centroid, ball->radius);
    TQ_TRACE("consult", ball->a, ball->radius, part, ball->radius, ball->size, 0, ball->b);
    rising[rising_count].ball = ball;
    rising[rising_count].part = part;
    rising_count += parts[part].level > 0;
  }

  while (rising_count > 0) {
    int32_t round = rising_count;
    rising_count = 0;
    for (int32_t i = 0; i < round; i++) {
      tq_ball_to_count *ball = rising[i].ball;
      const tq_profiled_part *part = &parts[rising[i].part];
      int32_t level = part->level - 1;
      int32_t left = ball->radius - tq_min(distances_of(profiles, ball->a)[level],
                                           distances_of(profiles, ball->b)[level]);
      int32_t reached = within(counts, parts[part->parent].from_centroid, left);
      int32_t again = within(counts, part->from_parent, left);
      ball->size += reached - again;
      TQ_TRACE("consult", ball->a, ball->radius, part->parent, left, reached, again, ball->b);
      rising[rising_count].ball = ball;
      rising[rising_count].part = part->parent;
      rising_count += level > 0;
    }
    TQ_WORK(round);
  }
}
