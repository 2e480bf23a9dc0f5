#include "query/updates/choose.h"

#include "query/choice/survey.h"
#include "tree/ring.h"
#include "tree/stretches.h"

// At least the steps that operation i takes. Going round a ring can only shorten a path.
TQ_HOT int32_t most_steps(const tq_tree *tree, const tq_batch *batch, int32_t i,
                          int32_t affordable) {
  tq_operation kind = batch->kind[i];
  if (kind != TQ_ASK && !(TQ_PATH_UPDATES >> kind & 1)) return 1;
  tq_node u = tree->node_of[batch->u[i]], v = tree->node_of[batch->v[i]];
  int32_t through_root = tree->depth[u] + tree->depth[v];
  return through_root <= affordable ? through_root : tq_distance(tree, u, v);
}

bool tq_walking_pays(const tq_input *input, const tq_batch *batch, double rival_ns) {
  int32_t affordable = (int32_t)(rival_ns / TQ_NS_UPDATE_STEP); // steps for an operation
  int32_t height = tq_height(input);
  if (2 * height <= affordable) return true;
  // An index that lasts must replay other batches too, so the tree alone decides: a typical path
  // must be cheaper, and the longest not much dearer.
  if (input->lasting) return 2 * tq_mean_depth(input) <= affordable && height <= affordable;

  // Every path is counted, since a sample could miss a few very long ones.
  const tq_tree *tree = input->ring ? input->ring->tree : input->tree;
  int64_t left = (int64_t)affordable * batch->count;
  for (int32_t i = 0; i < batch->count && left >= 0; i++)
    left -= most_steps(tree, batch, i, affordable);
  return left >= 0;
}

bool tq_stretches_pay(const tq_input *input) {
  double light_edges = (double)tq_light_subtree_total(input) / input->graph.vertex_count;
  double steps =
      (1 + 2 * light_edges) * TQ_NS_HLD_SCAN_SEGMENT / TQ_NS_UPDATE_STEP - TQ_STRETCH / 2.0;
  // The first test spares most trees the second.
  return 2.0 * tq_height(input) / TQ_STRETCH <= steps && 2 * tq_stretch_height(input) <= steps;
}
