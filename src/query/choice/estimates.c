#include "query/choice/estimates.h"

#include "mo/time_axis.h"

#include <math.h>

static inline double node_count(int32_t length) { return length; }

bool tq_paths_total_at_most(const tq_input *input, const tq_batch *batch, double limit) {
  // A batch that is large enough to repay a look at the tree may need no look at its paths.
  bool is_large = input->tree && batch->count >= input->tree->count / 4;
  if (is_large && (2.0 * tq_height(input) + 1) * batch->count <= limit) return true;
  return tq_paths_cost_at_most(input, batch, node_count, limit);
}

double tq_timed_window_moves(const tq_input *input, const tq_batch *batch) {
  int32_t n = input->graph.vertex_count, asks = batch->ask_count;
  // At the best width of block (mo/time_axis.c), each query costs about that width in all.
  int32_t width = tq_timed_block_width((double)n * n, asks, batch->count - asks);
  return asks ? n + (double)asks * width : 0;
}

double tq_segments_ns(const tq_input *input, const tq_batch *batch, double node_ns,
                      int32_t most_nodes) {
  int32_t samples = tq_min(batch->count, TQ_SAMPLES);
  double total = 0;
  for (int32_t k = 0; k < samples; k++) {
    tq_segment segments[TQ_MOST_SEGMENTS];
    tq_path path = tq_query_path(input, batch, tq_sampled_query(batch, k));
    for (int32_t i = tq_split_path(input->tree, path, true, segments); i-- > 0;)
      total += TQ_NS_SEGMENT +
               node_ns * tq_min(segments[i].nodes.end - segments[i].nodes.begin, most_nodes);
  }
  return total * batch->count / tq_max(samples, 1);
}

bool tq_subtree_mo_takes_at_most(const tq_input *input, const tq_batch *batch, double ns) {
  // The window crosses the preorder once, so each node enters and leaves. Subtrees are nested or
  // apart, so beyond that it moves at most about as much as merging would.
  double most_extra = 2.0 * (double)tq_light_subtree_total(input), extra = 0;
  double left = ns - batch->count * TQ_NS_SUBTREE_MO_QUERY;
  for (int32_t i = 0; i < batch->count && left >= 0 && extra < most_extra; i++)
    extra += input->tree->size[input->tree->node_of[batch->u[i]]];
  double crossing = 2.0 * input->tree->count * (batch->count - 1) / (batch->count + 1);
  return (crossing + fmin(extra, most_extra)) * TQ_NS_SUBTREE_MO_MOVE <= left;
}

static int32_t light_edges_above(const tq_tree *tree, tq_node x) {
  int32_t count = 0;
  for (; tree->head[x] > 0; x = tree->parent[tree->head[x]]) count++;
  TQ_WORK(1 + count);
  return count;
}

bool tq_climbing_pays(const tq_input *input, const tq_batch *batch) {
  const tq_tree *tree = input->tree;
  double queries = (double)batch->count + input->still_to_come;
  double by_table = tree->count * TQ_NS_LCA_TABLE_NODE + queries * TQ_NS_LCA_TABLE_QUERY;
  double affordable_climbs = by_table / TQ_NS_LCA_CLIMB;
  // A few queries need no sample, which would cost as much as answering them.
  if (queries * 2 * tq_bit_width((uint64_t)tree->count) <= affordable_climbs) return true;

  double climbs = 0;
  bool always_one = true; // as on a star, where the branch never mispredicts
  for (int32_t k = 0; k < TQ_SAMPLES; k++) {
    // A first piece may be unlike the rest, so then the sample is of the tree itself.
    tq_node x = (tq_node)((int64_t)tree->count * (2 * k + 1) / (2 * (int64_t)TQ_SAMPLES));
    tq_path path = input->still_to_come ? (tq_path){x, x}
                                        : tq_query_path(input, batch, tq_sampled_query(batch, k));
    int32_t from_u = light_edges_above(tree, path.u), from_v = light_edges_above(tree, path.v);
    climbs += from_u + from_v;
    always_one = always_one && from_u == 1 && from_v == 1;
  }
  return always_one || climbs * queries / TQ_SAMPLES <= affordable_climbs;
}
