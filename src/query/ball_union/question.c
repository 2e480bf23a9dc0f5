// How many vertices lie in at least one of some balls? A ball is the vertices within a radius of
// its centre, counted in edges.
#include "query/choice/estimates.h"
#include "query/questions.h"

extern const tq_algorithm tq_ball_union_centroid, tq_ball_union_overlaps, tq_ball_union_sweep,
    tq_ball_union_naive;

static const tq_algorithm *const algorithms[] = {&tq_ball_union_centroid, &tq_ball_union_overlaps,
                                                 &tq_ball_union_sweep, &tq_ball_union_naive, NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  int32_t n = input->tree->count, height = tq_height(input), sweeps = (batch->count + 3) / 4;
  bool bushy = height > 2 && height < 2 * tq_bit_width((uint64_t)n);
  double by_sweep = (double)n * sweeps * (bushy ? TQ_NS_BALL_SWEEP_BUSHY : TQ_NS_BALL_SWEEP_DEEP);
  // A shallow tree has few levels of centroids. A live graph builds once for all its batches.
  int32_t levels = tq_min(height + 1, tq_bit_width((uint64_t)n));
  double by_overlaps = input->lasting ? 0 : (double)n * levels * TQ_NS_BALL_BUILD;
  for (int32_t i = 0; i < batch->count; i++)
    by_overlaps += (batch->v[i] - batch->u[i]) * TQ_NS_BALL;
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
