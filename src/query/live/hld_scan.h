// The algorithm "hld-scan": the three operations on scan_trees.h.
//
// This header is generic. Before including it, include a question's summary.h.
#pragma once

#include "query/live/scan_trees.h"

static int64_t ask(tq_live *live, tq_node u, tq_node v) {
  tq_run runs[TQ_MOST_LIVE_RUNS];
  int32_t count = tq_path_runs(live, u, v, runs);
  return answer_of(summarise_runs((ScanTrees *)live, runs, count));
}

static void change_path(tq_live *live, tq_node u, tq_node v, int64_t x) {
  tq_run runs[TQ_MOST_LIVE_RUNS];
  int32_t count = tq_path_runs(live, u, v, runs);
  change_runs((ScanTrees *)live, runs, count, change_of(x));
}

static void change_node(tq_live *live, tq_node node, bool add, int64_t x) {
  int64_t *number = open_number((ScanTrees *)live, node);
  *number = add ? *number + x : x;
  close_number((ScanTrees *)live, node);
}

static void *build_hld_scan(tq_arena *arena, const tq_input *input) {
  ScanTrees *index =
      build_scan_trees(arena, sizeof *index, input, ON_EDGES ? TQ_PATH_WEIGHTS : TQ_PATH_VALUES);
  if (index) index->live.calls = (tq_live_calls){ask, change_path, change_node};
  return index;
}
