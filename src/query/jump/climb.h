// A path goes up to the LCA and then down, so each of its vertices is an ancestor of one end.
#pragma once

#include "query/pair_chunks.h"

typedef struct {
  tq_node from;
  int32_t steps; // up from there; negative if the path is too short
} tq_jump_climb;

// For query i of the chunk.
static inline tq_jump_climb tq_climb_for(const tq_tree *tree, const tq_pair_chunk *chunk, int32_t i,
                                         tq_node lca) {
  tq_node u = chunk->u[i], v = chunk->v[i];
  int32_t up = tree->depth[u] - tree->depth[lca], down = tree->depth[v] - tree->depth[lca];
  int32_t steps = (int32_t)tq_min64(chunk->x[i], INT32_MAX);
  return (tq_jump_climb){steps <= up ? u : v, steps <= up ? steps : up + down - steps};
}
