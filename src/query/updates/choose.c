#include "query/updates/choose.h"

#include "query/choice/estimates.h"
#include "tree/heavy_paths.h"
#include "tree/strands.h"

// The steps of operation i, if its path goes by way of the root, or else of its LCA. Going round a
// ring can only shorten a path.
static inline int32_t steps_of(const tq_tree *tree, const tq_batch *batch, int32_t i,
                               bool by_root) {
  int32_t has_path = tq_mask_if(tq_is_among(TQ_PATH_UPDATES | 1 << TQ_ASK, batch->kind[i]));
  tq_node u = tree->node_of[batch->u[i] & has_path];
  tq_node v = tree->node_of[batch->v ? batch->v[i] & has_path : 0];
  int32_t length = by_root ? tree->depth[u] + tree->depth[v] : tq_distance(tree, u, v);
  return tq_select(has_path, length, 1);
}

TQ_HOT bool takes_at_most(const tq_tree *tree, const tq_batch *batch, bool by_root, int64_t steps) {
  for (int32_t i = 0; i < batch->count && steps >= 0; i++)
    steps -= steps_of(tree, batch, i, by_root);
  return steps >= 0;
}

static bool sample_takes_at_most(const tq_tree *tree, const tq_batch *batch, int32_t steps_each) {
  int32_t samples = tq_min(batch->count, TQ_SAMPLES), steps = samples * steps_each;
  for (int32_t k = 0; k < samples; k++)
    steps -= steps_of(tree, batch, tq_sampled_query(batch, k), false);
  return steps >= 0;
}

bool tq_walking_pays(const tq_input *input, const tq_batch *batch, double rival_ns) {
  int32_t affordable = (int32_t)(rival_ns / TQ_NS_UPDATE_STEP); // steps for an operation
  int32_t height = tq_height(input);
  if (2 * height <= affordable) return true;
  // An index that lasts must replay other batches too, so the tree alone decides: a typical path
  // must be cheaper, and the longest not much dearer.
  if (input->lasting) return 2 * tq_mean_depth(input) <= affordable && height <= affordable;

  // A sample could miss a few very long paths, so it will do only if there can be none.
  const tq_tree *tree = tq_tree_of(input);
  if (height <= 2 * affordable) return sample_takes_at_most(tree, batch, affordable);
  int64_t steps = (int64_t)affordable * batch->count;
  return takes_at_most(tree, batch, true, steps) || takes_at_most(tree, batch, false, steps);
}

bool tq_strands_pay(const tq_input *input) {
  double light_edges = (double)tq_light_subtree_total(input) / input->graph.vertex_count;
  double steps =
      (1 + 2 * light_edges) * TQ_NS_HLD_SCAN_SEGMENT / TQ_NS_UPDATE_STEP - TQ_STRAND / 2.0;
  // The first test spares most trees the second.
  return 2.0 * tq_height(input) / TQ_STRAND <= steps && 2 * tq_strand_height(input) <= steps;
}
