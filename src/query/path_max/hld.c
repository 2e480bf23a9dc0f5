// The heaviest edge on a path, by heavy-light decomposition. O(log^2 n) an operation.
//
// The path is cut into segments along heavy paths, and a lazy segment tree gives each segment's
// maximum. It keeps the minimum too, since a flip turns one into the other.
#include "query/path_max/summary.h"

#include "query/updates/hld.h"

static void *build(tq_arena *arena, const tq_input *input) {
  return build_hld(arena, input, TQ_PATH_WEIGHTS);
}

const tq_algorithm tq_path_max_hld = {
    .id = "hld",
    .complexity = "O(n + q log² n)",
    .idea = "Keeps the heaviest and lightest edge in a lazy segment tree on each heavy path.",
    .file = __FILE__,
    .trace = "heavy-paths",
    .build = build,
    .answer = tq_updatable_answer,
};
