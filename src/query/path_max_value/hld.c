// The largest value on a path, by heavy-light decomposition. O(log^2 n) an operation.
//
// The path is cut into segments along heavy paths, and a segment tree gives each segment's maximum.
#include "query/path_max_value/summary.h"

#include "query/updates/hld.h"

static void *build(tq_arena *arena, const tq_input *input) {
  return build_hld(arena, input, SCOPE);
}

const tq_algorithm tq_path_max_value_hld = {
    .id = "hld",
    .complexity = "O(n + q log² n)",
    .idea = "Keeps the largest value in a lazy segment tree on each heavy path.",
    .file = __FILE__,
    .build = build,
    .answer = tq_updatable_answer,
};
