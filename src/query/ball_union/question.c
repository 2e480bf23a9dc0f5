// How many vertices lie in at least one of some balls? A ball is the vertices within a radius of
// its centre, counted in edges.
#include "query/questions.h"

extern const tq_algorithm tq_ball_union_centroid, tq_ball_union_overlaps, tq_ball_union_sweep,
    tq_ball_union_naive;

static const tq_algorithm *const algorithms[] = {&tq_ball_union_centroid, &tq_ball_union_overlaps,
                                                 &tq_ball_union_sweep, &tq_ball_union_naive, NULL};

// Costs are in nodes of one sweep, which serves four queries.
enum { BALL_COST = 20, MOST_NODE_COST = 24 };

static int32_t sampled_height(const tq_tree *tree) {
  int32_t height = 0;
  for (tq_node x = 0; x < tree->count; x += tree->count / 16 + 1)
    height = tq_max(height, tree->depth[x]);
  return height;
}

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  // A very shallow tree has few levels of centroids, and so is cheaper to profile. An index that
  // lasts is built once for all the batches to come.
  int32_t height = sampled_height(input->tree);
  int64_t by_overlaps =
      input->lasting ? 0 : (int64_t)input->tree->count * tq_min(3 * height, MOST_NODE_COST);
  // On a bushy tree a sweep is twice as quick, since a node seldom waits for the one before it.
  int64_t ball_cost = height > 2 && height < 32 ? 2 * BALL_COST : BALL_COST;
  for (int32_t i = 0; i < batch->count; i++) by_overlaps += ball_cost * (batch->v[i] - batch->u[i]);
  int64_t by_sweep = (int64_t)input->tree->count * ((batch->count + 3) / 4);
  return by_sweep <= by_overlaps ? &tq_ball_union_sweep : &tq_ball_union_overlaps;
}

const tq_question tq_ball_union_question = {
    .id = "ball-union",
    .structure = TQ_TREE,
    .reads = 0,
    .asks = TQ_BALLS,
    .algorithms = algorithms,
    .choose = choose,
};
