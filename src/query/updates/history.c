#include "query/updates/history.h"

// Or-ing magnitudes together gives at least the largest, and less than twice that.
static inline uint64_t magnitude(int64_t x) { return x < 0 ? -(uint64_t)x : (uint64_t)x; }

TQ_HOT double bound_of(const int64_t *numbers, int32_t count) {
  uint64_t bits = 0;
  for (int32_t i = 0; i < count; i++) bits |= magnitude(numbers[i]);
  return (double)bits;
}

static void begin(tq_input *input) {
  tq_history *history = &input->history;
  history->begun = true;
  if (input->values) history->largest_value = bound_of(input->values, input->graph.vertex_count);
  if (input->weights) history->largest_weight = bound_of(input->weights, input->graph.edge_count);
}

unsigned tq_record_batch(tq_input *input, const tq_batch *batch) {
  tq_history *history = &input->history;
  if (!history->begun) begin(input);

  // A table by kind, since a branch on the kind would be a coin toss.
  uint64_t bits[TQ_OPERATION_COUNT] = {0};
  int32_t times[TQ_OPERATION_COUNT] = {0};
  unsigned kinds = 0;
  for (int32_t i = 0; i < batch->count; i++) {
    TQ_ASSERT(batch->kind[i] < TQ_OPERATION_COUNT);
    kinds |= 1U << batch->kind[i];
    times[batch->kind[i]]++;
    if (batch->x) bits[batch->kind[i]] |= magnitude(batch->x[i]);
  }
  double value = (double)(bits[TQ_SET_VALUE] | bits[TQ_ASSIGN_PATH]);
  double weight = (double)bits[TQ_SET_WEIGHT];
  if (value > history->largest_value) history->largest_value = value;
  if (weight > history->largest_weight) history->largest_weight = weight;
  double to_ranges = (double)bits[TQ_ADD_PATH] * times[TQ_ADD_PATH] +
                     (double)bits[TQ_ADD_SUBTREE] * times[TQ_ADD_SUBTREE];
  history->added +=
      (double)bits[TQ_ADD_VALUE] * times[TQ_ADD_VALUE] + to_ranges * input->graph.vertex_count;
  history->kinds |= kinds;
  return kinds;
}

// Each limit leaves room for the rounding in its own test, and for twice a sum.
bool tq_value_sums_may_pass_int64(const tq_input *input) {
  return input->history.largest_value * input->graph.vertex_count + input->history.added > 0x1p61;
}

bool tq_values_may_pass_int64(const tq_input *input) {
  return input->history.largest_value + input->history.added > 0x1p61;
}

bool tq_weights_may_pass_double(const tq_input *input) {
  return input->history.largest_weight > 0x1p52;
}

bool tq_weight_sums_may_pass_double(const tq_input *input) {
  return input->history.largest_weight * input->graph.edge_count > 0x1p52;
}
