// The runs of one colour on a path, by heavy-light decomposition. O(log^2 n) an operation.
//
// The path is cut into segments along heavy paths, and a lazy segment tree summarises each segment.
// Those on the way up are reversed before they are joined.
#include "query/path_colour_runs/summary.h"

#include "query/updates/hld.h"

static void *build(tq_arena *arena, const tq_input *input) {
  return build_hld(arena, input, SCOPE);
}

const tq_algorithm tq_path_colour_runs_hld = {
    .id = "hld",
    .complexity = "O(n + q log² n)",
    .idea = "Keeps the number of runs and the two end colours in a lazy segment tree on each heavy "
            "path.",
    .file = __FILE__,
    .build = build,
    .answer = tq_updatable_answer,
};
