// The algorithm "hld-scan": the three operations on scan_trees.h.
//
// This header is generic. Before including it, include a question's summary.h.
#pragma once

#include "query/updates/scan_trees.h"

static int64_t ask(tq_updatable *base, tq_node u, tq_node v) {
  tq_segment segments[TQ_MOST_RING_SEGMENTS];
  int32_t count = tq_path_segments(base, u, v, segments);
  return answer_of(summarise_segments((ScanTrees *)base, segments, count));
}

static void change_path(tq_updatable *base, tq_node u, tq_node v, int64_t x) {
  tq_segment segments[TQ_MOST_RING_SEGMENTS];
  int32_t count = tq_path_segments(base, u, v, segments);
  change_segments((ScanTrees *)base, segments, count, change_of(x));
}

static void change_node(tq_updatable *base, tq_node node, bool add, int64_t x) {
  int64_t *number = open_number((ScanTrees *)base, node);
  *number = add ? *number + x : x;
  close_number((ScanTrees *)base, node);
}

static void *build_hld_scan(tq_arena *arena, const tq_input *input) {
  ScanTrees *index = build_scan_trees(arena, sizeof *index, input, SCOPE);
  if (index) index->base.calls = (tq_updatable_calls){ask, change_path, change_node};
  return index;
}
