#include "query/path_score/scores.h"

static double largest_magnitude(const int64_t *numbers, int32_t count) {
  double largest = 0;
  for (int32_t i = 0; i < count; i++) {
    double magnitude = __builtin_fabs((double)numbers[i]);
    if (magnitude > largest) largest = magnitude;
  }
  return largest;
}

bool tq_check_scores(tq_error *error, const tq_input *input) {
  int32_t n = input->graph.vertex_count;
  double worth = largest_magnitude(input->scores.worths, input->scores.colour_count);
  return worth * largest_magnitude(input->scores.factors, n) * n <= 9e18 ||
         tq_fail(error, TQ_OVERFLOW,
                 "a score might not fit in 64 bits: the largest worth, the largest factor and "
                 "the number of vertices multiply to more than 9 * 10^18");
}
