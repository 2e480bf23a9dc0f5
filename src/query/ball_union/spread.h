// What the two centroid algorithms share: each query's balls, spread over their virtual tree.
//
// A ball of radius r holds the ball of radius r - d around any node d away. So every node of the
// virtual tree can be given the largest ball that fits there, and the union stays the same.
// Afterwards the radii at the two ends of a virtual edge differ by at most its length.
#pragma once

#include "query/question.h"
#include "tree/depth_profiles.h"
#include "tree/virtual_tree.h"

// A ball, where its size is to go, and how many times over.
typedef struct {
  tq_node a, b;
  int32_t radius, times;
  int64_t *answer;
} tq_term;

typedef struct {
  const tq_tree *tree;
  tq_depth_profiles profiles;
  int32_t *eccentricity; // by node: the least radius that covers the tree
  // Balls whose sizes are still to be added to their answers.
  tq_term *owed;
  int32_t owed_count, most_owed;
  tq_arena *arena; // of the batch in hand
  // The query in hand.
  int64_t *answer;
  tq_virtual_tree *virtual_tree;
  int32_t *radius; // by place; -1 if no ball reaches it
  int32_t *length; // by place: of the virtual edge above
} tq_spread;

// False on failure.
bool tq_spread_build(tq_arena *arena, const tq_tree *tree, tq_spread *spread);

// Spreads each query in turn, and has `count_union` add up its answer. A query with no ball, or
// with one that covers the tree, is answered without it.
bool tq_spread_each(tq_arena *arena, tq_spread *spread, const tq_batch *batch, int64_t *answers,
                    void (*count_union)(void *index), void *index);

// Adds to the answer, `times` over, the number of nodes within `radius` of a or its neighbour b
// (or of a alone, if b is a). It may do so later, but before tq_spread_each returns.
void tq_add_ball(tq_spread *spread, tq_node a, tq_node b, int32_t radius, int32_t times);
