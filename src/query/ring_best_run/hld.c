// The maximum subarray of edges, by heavy-light decomposition. O(log^2 n) an operation.
//
// The path is cut into segments along heavy paths, and a lazy segment tree summarises each segment.
// Those on the way up are reversed before they are joined. A flip swaps best for worst in a
// summary.
#include "query/ring_best_run/summary.h"

#include "query/updates/hld.h"

static void *build(tq_arena *arena, const tq_input *input) {
  return build_hld(arena, input, TQ_PATH_WEIGHTS);
}

const tq_algorithm tq_ring_best_run_hld = {
    .id = "hld",
    .complexity = "O(n + q log² n)",
    .idea = "Keeps the maximum and minimum subarray, prefix and suffix in a lazy segment tree on "
            "each heavy "
            "path.",
    .file = __FILE__,
    .trace = "heavy-paths",
    .build = build,
    .answer = tq_updatable_answer,
};
