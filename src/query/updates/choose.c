#include "query/updates/choose.h"

#include "tree/ring.h"

// What an operation on the structure costs, and what building it costs for each vertex, in steps
// of a walk.
enum { STEPS_PER_OPERATION = 64, STEPS_PER_VERTEX = 2 };

// At least the steps that operation i takes. Going round a ring can only shorten a path.
TQ_HOT int32_t most_steps(const tq_tree *tree, const tq_batch *batch, int32_t i) {
  tq_operation kind = batch->kind[i];
  if (kind != TQ_ASK && !(TQ_PATH_UPDATES >> kind & 1)) return 1;
  tq_node u = tree->node_of[batch->u[i]], v = tree->node_of[batch->v[i]];
  int32_t through_root = tree->depth[u] + tree->depth[v];
  return through_root <= STEPS_PER_OPERATION ? through_root : tq_distance(tree, u, v);
}

bool tq_walking_pays(const tq_input *input, const tq_batch *batch) {
  const tq_history *history = &input->history;
  if (history->height <= 2 * STEPS_PER_OPERATION && 2 * history->mean_depth <= STEPS_PER_OPERATION)
    return true;
  // An index that lasts must replay other batches too, whose paths may be of any length.
  if (input->lasting) return false;

  // Every path is counted, since a sample could miss a few very long ones.
  const tq_tree *tree = input->ring ? input->ring->tree : input->tree;
  int64_t saved = STEPS_PER_VERTEX * (int64_t)tree->count;
  for (int32_t i = 0; i < batch->count && saved >= 0; i++)
    saved += STEPS_PER_OPERATION - most_steps(tree, batch, i);
  return saved >= 0;
}
