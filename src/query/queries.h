// A batch's queries in terms of nodes.
#pragma once

#include "query/question.h"
#include "tree/heavy_paths.h"

// Query i as a path. A sequence is a chain, and an empty range stands for any path of one node.
static inline tq_path tq_query_path(const tq_input *input, const tq_batch *batch, int32_t i) {
  int32_t u = batch->u[i], v = batch->v[i];
  if (input->tree) return (tq_path){input->tree->node_of[u], input->tree->node_of[v]};
  return u < v ? (tq_path){u, v - 1} : (tq_path){0, 0};
}

// Query i as a range. In preorder, a subtree is one.
static inline tq_range tq_query_range(const tq_input *input, const tq_batch *batch, int32_t i) {
  if (input->tree) return tq_subtree(input->tree, input->tree->node_of[batch->u[i]]);
  return (tq_range){batch->u[i], batch->v[i]};
}

// The same for every query. NULL on failure.
tq_path *tq_query_paths(tq_arena *arena, const tq_input *input, const tq_batch *batch);
tq_range *tq_query_ranges(tq_arena *arena, const tq_input *input, const tq_batch *batch);
