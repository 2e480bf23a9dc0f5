// The heaviest edge on a path, by walking a strand of the tree at a time.
#include "query/path_max/summary.h"

#include "query/updates/strand_walk.h"

const tq_algorithm tq_path_max_strand_walk = {
    .id = "strand-walk",
    .complexity = "O(n + q height)",
    .idea = "Walks each path, but takes up to 64 vertices that do not branch in one step.",
    .file = __FILE__,
    .build = build_strand_walk,
    .answer = tq_updatable_answer,
};
