#include "query/live/wide.h"

#include "query/live/wide_summary.h"

#include "query/live/scan_trees.h"

typedef enum { SUM, BEST_RUN, LARGEST } Figure;

typedef struct {
  ScanTrees trees;
  Figure asked;
} Index;

static int64_t narrow(tq_live *live, tq_wide exact) {
  live->overflowed = exact != (int64_t)exact;
  return (int64_t)exact;
}

static int64_t ask(tq_live *live, tq_node u, tq_node v) {
  Index *index = (Index *)live;
  tq_run runs[TQ_MOST_LIVE_RUNS];
  Summary whole = summarise_runs(&index->trees, runs, tq_asked_runs(live, u, v, runs));
  if (whole.length == 0) return 0;
  if (index->asked == SUM) return narrow(live, whole.as_is.sum);
  return narrow(live, index->asked == BEST_RUN ? whole.as_is.best : whole.as_is.largest);
}

static void change_path(tq_live *live, tq_node u, tq_node v, int64_t x) {
  ScanTrees *trees = (ScanTrees *)live;
  tq_run runs[TQ_MOST_LIVE_RUNS];
  int32_t count = tq_path_runs(live, u, v, runs);
  bool flips = live->scope == TQ_PATH_WEIGHTS;
  // The least 64-bit integer has no negation.
  if (flips && count > 0) narrow(live, summarise_runs(trees, runs, count).flipped.largest);
  if (!live->overflowed) change_runs(trees, runs, count, (Change){!flips, flips, x});
}

static void change_node(tq_live *live, tq_node node, bool add, int64_t x) {
  int64_t *number = open_number((ScanTrees *)live, node);
  *number = narrow(live, (tq_wide)(add ? *number : 0) + x);
  close_number((ScanTrees *)live, node);
}

static void *build(tq_arena *arena, const tq_input *input, tq_scope scope, Figure asked) {
  Index *index = (Index *)build_scan_trees(arena, sizeof *index, input, scope);
  if (!index) return NULL;
  index->trees.live.calls = (tq_live_calls){ask, change_path, change_node};
  index->asked = asked;
  return index;
}

static void *build_ring_best_run(tq_arena *arena, const tq_input *input) {
  return build(arena, input, TQ_PATH_WEIGHTS, BEST_RUN);
}

static void *build_path_max(tq_arena *arena, const tq_input *input) {
  return build(arena, input, TQ_PATH_WEIGHTS, LARGEST);
}

static void *build_path_best_run(tq_arena *arena, const tq_input *input) {
  return build(arena, input, TQ_PATH_VALUES, BEST_RUN);
}

static void *build_path_sum(tq_arena *arena, const tq_input *input) {
  return build(arena, input, TQ_PATH_VALUES, SUM);
}

static void *build_subtree_sum(tq_arena *arena, const tq_input *input) {
  return build(arena, input, TQ_SUBTREE_VALUES, SUM);
}

// No catalogue lists these, so they need no description.
const tq_algorithm tq_ring_best_run_wide = {"hld", .build = build_ring_best_run,
                                            .answer = tq_live_answer};
const tq_algorithm tq_path_max_wide = {"hld", .build = build_path_max, .answer = tq_live_answer};
const tq_algorithm tq_path_best_run_wide = {"hld", .build = build_path_best_run,
                                            .answer = tq_live_answer};
const tq_algorithm tq_path_sum_wide = {"hld", .build = build_path_sum, .answer = tq_live_answer};
const tq_algorithm tq_subtree_sum_wide = {"hld", .build = build_subtree_sum,
                                          .answer = tq_live_answer};
