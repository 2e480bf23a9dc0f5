// The runs of one colour on a path, by stepping along the path. O(length) an operation.
#include "query/path_colour_runs/summary.h"

#include "query/updates/walk.h"

const tq_algorithm tq_path_colour_runs_walk = {
    .id = "walk",
    .complexity = "O(n + q · height)",
    .idea = "Steps along each path, which is quickest on a shallow tree.",
    .file = __FILE__,
    .build = build_walk,
    .answer = tq_updatable_answer,
};
