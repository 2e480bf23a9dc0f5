// The heaviest edge on a path, as in hld.c but scanning short stretches. O(log^2 n) an operation.
#include "query/path_max/summary.h"

#include "query/updates/hld_scan.h"

const tq_algorithm tq_path_max_hld_scan = {
    .id = "hld-scan",
    .complexity = "O(n + q log² n)",
    .idea = "Scans short stretches of a heavy path, so its segment tree is small, or not needed at "
            "all.",
    .file = __FILE__,
    .build = build_hld_scan,
    .answer = tq_updatable_answer,
};
