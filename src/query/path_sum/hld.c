// The sum on a path, by heavy-light decomposition. O(log^2 n) an operation.
//
// The path is cut into segments along heavy paths, and a lazy segment tree gives each segment's
// sum.
#include "query/path_sum/hld.h"
#include "query/path_sum/summary.h"

#include "query/updates/hld.h"

void *tq_sum_hld_build(tq_arena *arena, const tq_input *input, tq_scope scope) {
  return build_hld(arena, input, scope);
}

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_sum_hld_build(arena, input, TQ_PATH_VALUES);
}

const tq_algorithm tq_path_sum_hld = {
    .id = "hld",
    .complexity = "O(n + q log² n)",
    .idea = "Keeps sums in a lazy segment tree on each heavy path.",
    .file = __FILE__,
    .trace = "heavy-paths",
    .build = build,
    .answer = tq_updatable_answer,
};
