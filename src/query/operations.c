#include "query/operations.h"

#include "base/simd.h"

const tq_operands_row tq_operands_table[] = {
    [TQ_VERTEX] = {.name = "vertex"},
    [TQ_VERTEX_THRESHOLD] = {"vertex-threshold", .has_x = true, .least_x = 1},
    [TQ_VERTEX_NUMBER] = {"vertex-number", .has_x = true, .least_x = INT64_MIN},
    [TQ_EDGE_NUMBER] = {"edge-number", .has_x = true, .least_x = INT64_MIN},
    [TQ_PAIR] = {"pair", .has_v = true},
    [TQ_MASKED_PAIR] = {"masked-pair", .has_v = true, .has_x = true},
    [TQ_PAIR_STEPS] = {"pair-steps", .has_v = true, .has_x = true},
    [TQ_PAIR_NUMBER] = {"pair-number", .has_v = true, .has_x = true, .least_x = INT64_MIN},
    [TQ_CLOSED_RANGE] = {"closed-range", .has_v = true, .is_range = true},
    [TQ_HALF_OPEN_RANGE] = {"half-open-range", .has_v = true, .is_range = true},
    [TQ_BALLS] = {"balls", .has_v = true},
    [TQ_PAIR_RANK] = {"pair-rank", .has_v = true, .has_x = true, .least_x = 1},
    [TQ_TO_ROOT] = {.name = "to-root"},
    [TQ_TO_ROOT_STEPS] = {"to-root-steps", .has_x = true},
};

const tq_kind_row tq_kind_table[] = {
    [TQ_ASK] = {.name = "ask"},
    [TQ_SET_VALUE] = {"set-value", TQ_VERTEX_NUMBER, TQ_VALUES},
    [TQ_ADD_VALUE] = {"add-value", TQ_VERTEX_NUMBER, TQ_VALUES},
    [TQ_ASSIGN_PATH] = {"assign-path", TQ_PAIR_NUMBER, TQ_VALUES},
    [TQ_SET_WEIGHT] = {"set-weight", TQ_EDGE_NUMBER, TQ_WEIGHTS},
    [TQ_FLIP] = {"flip", TQ_PAIR, TQ_WEIGHTS},
    [TQ_ADD_PATH] = {"add-path", TQ_PAIR_NUMBER, TQ_VALUES},
    [TQ_ADD_SUBTREE] = {"add-subtree", TQ_VERTEX_NUMBER, TQ_VALUES},
    [TQ_SET_COLOUR] = {"set-colour", TQ_VERTEX_NUMBER, TQ_COLOURS},
    [TQ_PAINT_PATH] = {"paint-path", TQ_PAIR_NUMBER, TQ_COLOURS},
    [TQ_MARK] = {"mark", TQ_VERTEX, TQ_MARKS},
    [TQ_TOGGLE_MARK] = {"toggle-mark", TQ_VERTEX, TQ_MARKS},
    [TQ_COUNT_PATH] = {"count-path", TQ_PAIR, 0},
    [TQ_ASK_SUBTREE] = {"ask-subtree", TQ_VERTEX, 0},
};

int32_t tq_count_kind(const uint8_t *kinds, int32_t count, tq_operation kind) {
  int32_t found = 0, i = 0;
  for (; i + 16 <= count; i += 16)
    found +=
        __builtin_popcount(tq_top_bits((tq_u8x16)((tq_u8x16)tq_load4(kinds + i) == (uint8_t)kind)));
  for (; i < count; i++) found += kinds[i] == kind;
  return found;
}
