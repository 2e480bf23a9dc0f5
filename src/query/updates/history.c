#include "query/updates/history.h"

#include "base/simd.h"

// Or-ing magnitudes together gives at least the largest, and less than twice that.
TQ_HOT double bound_of(const int64_t *numbers, int32_t count) {
  uint64_t bits = 0;
  for (int32_t i = 0; i < count; i++) bits |= tq_magnitude(numbers[i]);
  return (double)bits;
}

// Two at a time, and by masks, since a branch on the kind would be a coin toss.
TQ_HOT uint64_t bound_of_kind(const tq_batch *batch, uint8_t kind) {
  static const tq_i64x2 MASKS[] = {{0, 0}, {-1, 0}, {0, -1}, {-1, -1}};
  const uint8_t *kinds = batch->kind;
  const int64_t *x = batch->x;
  tq_u64x2 bits = {0};
  int32_t i = 0;
  for (; i + 16 <= batch->count; i += 16) {
    uint32_t found = tq_top_bits((tq_u8x16)((tq_u8x16)tq_load4(kinds + i) == kind));
#pragma GCC unroll 8
    for (int32_t k = 0; k < 16; k += 2) {
      tq_i64x2 two = (tq_i64x2)tq_load4(x + i + k) & MASKS[found >> k & 3];
      tq_u64x2 negative = (tq_u64x2)(two < 0);
      bits |= ((tq_u64x2)two ^ negative) - negative;
    }
  }
  for (; i < batch->count; i++) bits[0] |= kinds[i] == kind ? tq_magnitude(x[i]) : 0;
  return bits[0] | bits[1];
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

  uint64_t bits[TQ_OPERATION_COUNT] = {0};
  int32_t times[TQ_OPERATION_COUNT] = {0};
  unsigned kinds = 0;
  for (int32_t kind = 0, left = batch->count; left > 0; left -= times[kind++]) {
    TQ_ASSERT(kind < TQ_OPERATION_COUNT);
    times[kind] = tq_count_kind(batch->kind, batch->count, (tq_operation)kind);
    kinds |= (unsigned)(times[kind] > 0) << kind;
    if (times[kind] > 0 && batch->x && tq_operands_table[tq_kind_table[kind].operands].has_x)
      bits[kind] = bound_of_kind(batch, (uint8_t)kind);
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
