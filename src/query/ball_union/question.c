// How many vertices lie in at least one of some balls? A ball is the vertices within a radius of
// its centre, counted in edges.
#include "query/questions.h"

extern const tq_algorithm tq_ball_union_centroid, tq_ball_union_overlaps, tq_ball_union_sweep,
    tq_ball_union_naive;

static const tq_algorithm *const algorithms[] = {&tq_ball_union_centroid, &tq_ball_union_overlaps,
                                                 &tq_ball_union_sweep, &tq_ball_union_naive, NULL};

// Costs, in nodes of one sweep.
enum { FOR_EACH_NODE = 36, FOR_EACH_BALL = 16 };

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  int64_t n = input->tree->count, balls = 0;
  for (int32_t i = 0; i < batch->count; i++) balls += batch->v[i] - batch->u[i];
  bool few_queries = n * batch->count / 4 < n * FOR_EACH_NODE + balls * FOR_EACH_BALL;
  return few_queries ? &tq_ball_union_sweep : &tq_ball_union_overlaps;
}

const tq_question tq_ball_union_question = {
    .id = "ball-union",
    .structure = TQ_TREE,
    .reads = 0,
    .asks = TQ_BALLS,
    .algorithms = algorithms,
    .choose = choose,
};
