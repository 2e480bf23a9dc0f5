// What a batch of paths would cost, for a `choose` to compare.
//
// Where a path can be long, an algorithm that visits it whole is charged for every one, since a
// sample could miss a few. A sample is only for costs that no path can push far above the rest.
#pragma once

#include "query/choice/costs.h"
#include "query/choice/survey.h"
#include "query/queries.h"

// What a path of `length` nodes costs. A longer one never costs less.
typedef double tq_path_cost(int32_t length);

// Whether the queries' paths cost at most `limit` in all. It stops counting as soon as it knows.
TQ_TEMPLATE bool tq_paths_cost_at_most(const tq_input *input, const tq_batch *batch,
                                       tq_path_cost *cost, double limit) {
  const tq_tree *tree = input->tree;
  // No path is longer than its ends are deep. That settles a shallow tree, where LCAs cost most.
  double total = 0;
  for (int32_t i = 0; i < batch->count && total <= limit; i++) {
    if (batch->kind[i] != TQ_ASK) continue;
    tq_path path = tq_query_path(input, batch, i);
    total += cost(1 + (tree ? tree->depth[path.u] + tree->depth[path.v] : path.v - path.u));
  }
  if (total <= limit || !tree) return total <= limit;

  total = 0;
  for (int32_t i = 0; i < batch->count && total <= limit; i++) {
    if (batch->kind[i] != TQ_ASK) continue;
    tq_path path = tq_query_path(input, batch, i);
    total += cost(1 + tq_distance(tree, path.u, path.v));
  }
  return total <= limit;
}

// Whether the paths have at most `limit` nodes in all.
bool tq_paths_total_at_most(const tq_input *input, const tq_batch *batch, double limit);

// About how many nodes enter or leave mo-walk's window in all, if the paths are long.
static inline double tq_window_moves(const tq_input *input, const tq_batch *batch) {
  // A Hilbert curve through q random points of half a square is about 0.7 sqrt q sides long, and
  // the first path alone may have all n nodes.
  return input->graph.vertex_count * (1 + 0.7 * tq_sqrt(batch->count));
}

// The same for mo-time, with the steps through time.
double tq_timed_window_moves(const tq_input *input, const tq_batch *batch);

// The nanoseconds of mo-walk, if one node entering or leaving takes `move_ns`.
static inline double tq_mo_walk_ns(const tq_input *input, const tq_batch *batch, double move_ns) {
  return batch->count * TQ_NS_WINDOW_QUERY + tq_window_moves(input, batch) * move_ns;
}

enum { TQ_SAMPLES = 64 };

// The k-th query of a sample. They are scattered, so that no period in the batch can hide.
static inline int32_t tq_sampled_query(const tq_batch *batch, int32_t k) {
  uint32_t fraction = (uint32_t)k * UINT32_C(0x9E3779B9); // steps of the golden ratio
  return (int32_t)((uint64_t)fraction * (uint64_t)batch->count >> 32);
}

// The nanoseconds of an algorithm that takes each segment node by node, but has a short cut that
// costs as much as `most_nodes` of them. It looks at a sample.
double tq_segments_ns(const tq_input *input, const tq_batch *batch, double node_ns,
                      int32_t most_nodes);

// The nanoseconds of small-to-large merging over the whole tree.
static inline double tq_merging_ns(const tq_input *input) {
  return input->tree->count * TQ_NS_MERGE_NODE +
         (double)tq_light_subtree_total(input) * TQ_NS_MERGE_LIGHT_NODE;
}

// Whether Mo's algorithm answers the batch's subtrees within `ns`.
bool tq_subtree_mo_takes_at_most(const tq_input *input, const tq_batch *batch, double ns);

// Whether climbing heavy paths beats building and reading an LCA table. It looks at a sample.
bool tq_climbing_pays(const tq_input *input, const tq_batch *batch);
