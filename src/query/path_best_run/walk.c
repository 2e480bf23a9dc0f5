// The maximum subarray of vertices, by stepping along the path. O(length) an operation.
#include "query/path_best_run/summary.h"

#include "query/updates/walk.h"

const tq_algorithm tq_path_best_run_walk = {
    .id = "walk",
    .complexity = "O(n + q · height)",
    .idea = "Steps along each path, which is quickest on a shallow tree.",
    .file = __FILE__,
    .build = build_walk,
    .answer = tq_updatable_answer,
};
