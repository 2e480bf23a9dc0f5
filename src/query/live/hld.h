// The algorithm "hld" where nothing can overflow: the three operations on segment_trees.h.
//
// This header is generic. Before including it, include a question's summary.h.
#pragma once

#include "query/live/segment_trees.h"

static int64_t ask(tq_live *live, tq_node u, tq_node v) {
  tq_run runs[TQ_MOST_LIVE_RUNS];
  int32_t count = tq_asked_runs(live, u, v, runs);
  return answer_of(summarise_runs((SegmentTrees *)live, runs, count));
}

static void change_path(tq_live *live, tq_node u, tq_node v, int64_t x) {
  tq_run runs[TQ_MOST_LIVE_RUNS];
  int32_t count = tq_path_runs(live, u, v, runs);
  change_runs((SegmentTrees *)live, runs, count, change_of(x));
}

static void change_node(tq_live *live, tq_node node, bool add, int64_t x) {
  SegmentTrees *trees = (SegmentTrees *)live;
  tq_node top = trees->top[node];
  LazyTree tree = tree_at(trees, top);
  Summary *leaf = open_leaf(tree, node - top);
  *leaf = single(add ? number_of(*leaf) + x : x);
  close_leaf(tree, node - top);
}

static void *build_hld(tq_arena *arena, const tq_input *input, tq_scope scope) {
  SegmentTrees *trees = build_trees(arena, sizeof *trees, input, scope);
  if (trees) trees->live.calls = (tq_live_calls){ask, change_path, change_node};
  return trees;
}
