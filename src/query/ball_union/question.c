// How many vertices lie in at least one of some balls? A ball is the vertices within a radius of
// its centre, counted in edges.
#include "query/questions.h"

extern const tq_algorithm tq_ball_union_centroid, tq_ball_union_overlaps, tq_ball_union_sweep,
    tq_ball_union_naive;

static const tq_algorithm *const algorithms[] = {&tq_ball_union_centroid, &tq_ball_union_overlaps,
                                                 &tq_ball_union_sweep, &tq_ball_union_naive, NULL};

// Costs are in nodes of one sweep, which serves four queries.
enum { BALL_COST = 20, MOST_NODE_COST = 24 };

// A very shallow tree has few levels of centroids, and so is cheaper to profile.
static int64_t cost_of_profiles(const tq_tree *tree) {
  int32_t depth = 0;
  for (tq_node x = 0; x < tree->count; x += tree->count / 16 + 1)
    depth = tq_max(depth, tree->depth[x]);
  return (int64_t)tree->count * tq_min(3 * depth, MOST_NODE_COST);
}

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  // An index that lasts is built once for all the batches to come.
  int64_t by_overlaps = input->lasting ? 0 : cost_of_profiles(input->tree);
  for (int32_t i = 0; i < batch->count; i++)
    by_overlaps += (int64_t)BALL_COST * (batch->v[i] - batch->u[i]);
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
