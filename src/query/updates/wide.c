#include "query/updates/wide.h"

#include "query/updates/wide_summary.h"

#include "query/updates/scan_trees.h"

typedef enum { SUM, MAX_SUBARRAY, LARGEST } Figure;

typedef struct {
  ScanTrees trees;
  Figure asked;
} Index;

static int64_t narrow(tq_updatable *base, tq_wide exact) {
  base->overflowed = exact != (int64_t)exact;
  return (int64_t)exact;
}

static int64_t ask(tq_updatable *base, tq_node u, tq_node v) {
  Index *index = (Index *)base;
  tq_segment segments[TQ_MOST_RING_SEGMENTS];
  Summary whole =
      summarise_segments(&index->trees, segments, tq_asked_segments(base, u, v, segments));
  if (whole.length == 0) return 0;
  if (index->asked == SUM) return narrow(base, whole.as_is.sum);
  return narrow(base, index->asked == MAX_SUBARRAY ? whole.as_is.best : whole.as_is.largest);
}

static void change_path(tq_updatable *base, tq_node u, tq_node v, int64_t x) {
  ScanTrees *trees = (ScanTrees *)base;
  tq_segment segments[TQ_MOST_RING_SEGMENTS];
  int32_t count = tq_path_segments(base, u, v, segments);
  bool flips = base->scope == TQ_PATH_WEIGHTS;
  // The least 64-bit integer has no negation.
  if (flips && count > 0) narrow(base, summarise_segments(trees, segments, count).flipped.largest);
  if (!base->overflowed) change_segments(trees, segments, count, (Change){!flips, flips, x});
}

static void change_node(tq_updatable *base, tq_node node, bool add, int64_t x) {
  int64_t *number = open_number((ScanTrees *)base, node);
  *number = narrow(base, (tq_wide)(add ? *number : 0) + x);
  close_number((ScanTrees *)base, node);
}

static void *build(tq_arena *arena, const tq_input *input, tq_scope scope, Figure asked) {
  Index *index = (Index *)build_scan_trees(arena, sizeof *index, input, scope);
  if (!index) return NULL;
  index->trees.base.calls = (tq_updatable_calls){ask, change_path, change_node};
  index->asked = asked;
  return index;
}

static void *build_ring_best_run(tq_arena *arena, const tq_input *input) {
  return build(arena, input, TQ_PATH_WEIGHTS, MAX_SUBARRAY);
}

static void *build_path_max(tq_arena *arena, const tq_input *input) {
  return build(arena, input, TQ_PATH_WEIGHTS, LARGEST);
}

static void *build_path_best_run(tq_arena *arena, const tq_input *input) {
  return build(arena, input, TQ_PATH_VALUES, MAX_SUBARRAY);
}

static void *build_path_max_value(tq_arena *arena, const tq_input *input) {
  return build(arena, input, TQ_PATH_VALUES, LARGEST);
}

static void *build_path_sum(tq_arena *arena, const tq_input *input) {
  return build(arena, input, TQ_PATH_VALUES, SUM);
}

static void *build_subtree_sum(tq_arena *arena, const tq_input *input) {
  return build(arena, input, TQ_SUBTREE_VALUES, SUM);
}

#define WIDE_ALGORITHM(build_function)                                                             \
  {                                                                                                \
    .id = "hld-128", .complexity = "O(n + q log² n)",                                              \
    .idea =                                                                                        \
        "hld-scan with 128-bit sums. It stands in for the others when 64 bits might overflow.",    \
    .file = __FILE__, .build = (build_function), .answer = tq_updatable_answer,                    \
  }

const tq_algorithm tq_ring_best_run_wide = WIDE_ALGORITHM(build_ring_best_run);
const tq_algorithm tq_path_max_wide = WIDE_ALGORITHM(build_path_max);
const tq_algorithm tq_path_best_run_wide = WIDE_ALGORITHM(build_path_best_run);
const tq_algorithm tq_path_max_value_wide = WIDE_ALGORITHM(build_path_max_value);
const tq_algorithm tq_path_sum_wide = WIDE_ALGORITHM(build_path_sum);
const tq_algorithm tq_subtree_sum_wide = WIDE_ALGORITHM(build_subtree_sum);
