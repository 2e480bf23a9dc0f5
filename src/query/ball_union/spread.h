// What the two centroid algorithms share: each query's balls, spread over their virtual tree.
//
// A ball of radius r holds the ball of radius r - d around any node d away. So every node of the
// virtual tree can be given the largest ball that fits there, and the union stays the same.
// Afterwards the radii at the two ends of a virtual edge differ by at most its length.
#pragma once

#include "query/question.h"
#include "tree/depth_profiles.h"
#include "tree/virtual_tree.h"

typedef struct {
  const tq_tree *tree;
  tq_depth_profiles profiles;
  int32_t *eccentricity; // by node: the least radius that covers the tree
  tq_virtual_tree *span; // this and the rest describe the query in hand
  int32_t *radius;       // by place; -1 if no ball reaches it
  int32_t *length;       // by place: of the virtual edge above
} tq_spread;

// False on failure.
bool tq_spread_build(tq_arena *arena, const tq_tree *tree, tq_spread *spread);

// Spreads each query in turn, and has `count_union` count it. A query with no ball, or with one
// that covers the tree, is answered without it.
bool tq_spread_each(tq_arena *arena, tq_spread *spread, const tq_batch *batch, int64_t *answers,
                    int64_t (*count_union)(void *index), void *index);
