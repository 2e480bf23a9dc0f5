// Binary lifting: each node's ancestors 1, 2, 4 ... steps up. O(n log n) to build, O(log n) to ask.
#pragma once

#include "base/work.h"
#include "tree/tree.h"

typedef struct {
  const tq_tree *tree;
  tq_node *up;  // row k, by node: the ancestor 2^k steps up, or the root if that is too far
  int32_t rows; // 2^rows is above every depth
} tq_lifting;

tq_lifting *tq_lifting_build(tq_arena *arena, const tq_tree *tree);

static inline tq_node tq_jump_up(const tq_lifting *lifting, tq_node x, int32_t k) {
  TQ_WORK(1);
  return lifting->up[k * lifting->tree->count + x];
}

// `steps` is from 0 to the depth of x. One jump for each of its bits.
static inline tq_node tq_lift(const tq_lifting *lifting, tq_node x, int32_t steps) {
  TQ_ASSERT(0 <= steps && steps <= lifting->tree->depth[x]);
  for (; steps; steps &= steps - 1) x = tq_jump_up(lifting, x, __builtin_ctz((uint32_t)steps));
  return x;
}

tq_node tq_lifting_lca(const tq_lifting *lifting, tq_node a, tq_node b);
