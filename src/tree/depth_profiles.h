// How many nodes lie within a radius of a node or an edge, in O(log n) after O(n log n) to build.
//
// Each part of the centroid decomposition has two profiles: how many of its nodes are within each
// distance of its own centroid, and of the centroid above. A centre reaches out through the
// centroid of each part that holds it: count that part with the radius that is left, less the
// smaller part that holds the centre, whose nodes have a shorter way.
#pragma once

#include "tree/tree.h"

// counts[start + d] nodes are within distance d, for d up to the farthest.
typedef struct {
  int32_t start, farthest;
} tq_profile;

typedef struct {
  tq_profile from_centroid, from_parent;
  tq_node parent; // in the centroid tree
  int32_t level;
} tq_profiled_part;

typedef struct {
  tq_profiled_part *parts; // by centroid
  int32_t *counts;         // the first is 0, for a radius that has run out
  int32_t *distances;      // for each node, a row of its distances to the centroid at each level
  int32_t level_count;
} tq_depth_profiles;

// Test tq_failed afterwards.
tq_depth_profiles tq_depth_profiles_build(tq_arena *arena, const tq_tree *tree);

// The nodes within `radius` >= 0 of a or of b, which are neighbours or the same node.
typedef struct {
  tq_node a, b;
  int32_t radius;
  int32_t size; // the result
} tq_ball_to_count;

enum { TQ_MOST_BALLS_AT_ONCE = 128 };

// Fills in each size. Most of the time goes in waiting for memory, so the balls go up the centroid
// tree side by side, and wait together.
void tq_count_balls(tq_depth_profiles profiles, tq_ball_to_count *balls, int32_t count);
