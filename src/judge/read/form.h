// Where a command's operands stand among its tokens, and what they may be. With this as data, one
// loop reads any mix of commands with no branch to mispredict.
#pragma once

#include "judge/problem.h"
#include "judge/scan/token.h"

// A mask is all ones, or 0 for what the command does not have.
typedef struct {
  int64_t keyword, keyword_mask;
  int64_t u_mask, v_mask, x_mask;
  uint64_t u_count, least_x, x_spread;
  int32_t u_at, x_at, tokens; // v follows u
  int32_t most_u_past_v;
  uint8_t kind;
  bool is_closed_range;
} tq_form;

// A keyword's lowest bits find its form. They differ within every format; if two keywords did share
// a slot, one of them would only be read slowly.
enum { TQ_FORM_SLOTS = 8 };
static inline uint32_t tq_slot_of(int64_t code) { return (uint32_t)code % TQ_FORM_SLOTS; }

// Not for half-open ranges or balls.
static inline tq_form tq_form_of(const tq_command *command, int64_t keyword,
                                 const tq_input *input) {
  const tq_graph *graph = &input->graph;
  tq_operands operands = command->operands;
  bool has_keyword = *command->keyword, masked = operands == TQ_MASKED_PAIR;
  bool has_v = tq_operands_table[operands].has_v, has_x = tq_operands_table[operands].has_x;
  tq_interval x = tq_allowed_x(input, command->kind, operands);
  uint64_t least_x = (uint64_t)tq_max64(x.least, TQ_LEAST_PLAIN);
  int32_t tokens = has_keyword + !masked + has_v + has_x;
  return (tq_form){
      .keyword = keyword,
      .keyword_mask = -has_keyword,
      .u_mask = -!masked,
      .v_mask = -has_v,
      .x_mask = -has_x,
      .least_x = least_x,
      .x_spread = (uint64_t)x.most - least_x,
      .u_at = has_keyword,
      .x_at = masked ? 0 : tokens - 1,
      .tokens = tokens,
      .u_count = (uint64_t)(operands == TQ_EDGE_NUMBER ? graph->edge_count : graph->vertex_count),
      .most_u_past_v = operands == TQ_CLOSED_RANGE ? 0 : INT32_MAX,
      .kind = (uint8_t)command->kind,
      .is_closed_range = operands == TQ_CLOSED_RANGE,
  };
}
