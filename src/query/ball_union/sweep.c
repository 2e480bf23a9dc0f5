// A union of balls, by two passes over the whole tree. O(n q + k), where k counts all the balls.
//
// A node's reach is the most radius that any ball has left on arriving there. It loses 1 on each
// edge, and every path goes up and then down, so a pass each way settles it. There is nothing to
// build, and each lane of a vector carries a query of its own.
#include "base/simd.h"
#include "base/work.h"
#include "query/question.h"

enum { LANES = 4 };

static inline void place_balls(const tq_tree *tree, const tq_batch *batch, int32_t query,
                               int32_t *lane) {
  for (int32_t i = batch->u[query]; i < batch->v[query]; i++) {
    int32_t *reach = lane + (ptrdiff_t)LANES * tree->node_of[batch->balls[i].centre];
    *reach = tq_max(*reach, batch->balls[i].radius);
    TQ_WORK(1);
  }
}

// Answers the queries from `first` on, one for each lane.
TQ_HOT void sweep(const tq_tree *tree, const tq_batch *batch, int32_t first, tq_i32x4 *reach,
                  int64_t *answers) {
  int32_t n = tree->count, lanes = tq_min(LANES, batch->count - first);
  const tq_node *parent = tree->parent;
  for (tq_node x = 0; x < n; x++) reach[x] = tq_splat4(-1);
  for (int32_t lane = 0; lane < lanes; lane++)
    place_balls(tree, batch, first + lane, (int32_t *)reach + lane);

  for (tq_node x = n - 1; x > 0; x--) reach[parent[x]] = tq_max4(reach[parent[x]], reach[x] - 1);
  tq_i32x4 covered = -(reach[0] >= 0);
  for (tq_node x = 1; x < n; x++) {
    reach[x] = tq_max4(reach[x], reach[parent[x]] - 1);
    covered -= reach[x] >= 0;
  }
  for (int32_t lane = 0; lane < lanes; lane++) answers[first + lane] = covered[lane];
  TQ_WORK(n);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_tree *tree = ((const tq_input *)index)->tree;
  tq_i32x4 *reach = tq_new(arena, tq_i32x4, tree->count);
  if (!reach) return false;
  for (int32_t i = 0; i < batch->count; i += LANES) sweep(tree, batch, i, reach, answers);
  return true;
}

const tq_algorithm tq_ball_union_sweep = {
    .id = "sweep",
    .complexity = "O(n q + k)",
    .idea =
        "Passes the radius that is left up the whole tree and then down, for four queries at once.",
    .file = __FILE__,
    .build = tq_no_index,
    .answer = answer,
};
