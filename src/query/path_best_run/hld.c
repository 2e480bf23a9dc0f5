// The maximum subarray of vertices, by heavy-light decomposition. O(log^2 n) an operation.
//
// The path is cut into segments along heavy paths, and a lazy segment tree summarises each segment.
// Those on the way up are reversed before they are joined.
#include "query/path_best_run/summary.h"

#include "query/updates/hld.h"

static void *build(tq_arena *arena, const tq_input *input) {
  return build_hld(arena, input, TQ_PATH_VALUES);
}

const tq_algorithm tq_path_best_run_hld = {
    .id = "hld",
    .complexity = "O(n + q log² n)",
    .idea = "Keeps the best sum, prefix and suffix in a lazy segment tree on each heavy path.",
    .file = __FILE__,
    .trace = "heavy-paths",
    .build = build,
    .answer = tq_updatable_answer,
};
