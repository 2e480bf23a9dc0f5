// Where a command's operands stand among its tokens, and what they may be. With this as data, one
// loop reads any mix of commands with no branch to mispredict.
#pragma once

#include "judge/problem.h"
#include "judge/scan/token.h"

// A mask is all ones, or 0 for what the command does not have.
typedef struct {
  int64_t keyword, keyword_mask;
  int64_t u_mask, v_mask, x_mask;
  tq_interval x;
  int32_t u_at, v_at, x_at, tokens;
  int32_t u_count;
  uint8_t kind;
  bool is_closed_range;
} tq_form;

// Not for half-open ranges or balls.
static inline tq_form tq_form_of(const tq_command *command, int64_t keyword,
                                 const tq_input *input) {
  const tq_graph *graph = &input->graph;
  tq_operands operands = command->operands;
  bool has_keyword = *command->keyword, masked = operands == TQ_MASKED_PAIR;
  bool has_v = tq_operands_table[operands].has_v, has_x = tq_operands_table[operands].has_x;
  tq_interval x = tq_allowed_x(input, command->kind, operands);
  int32_t tokens = has_keyword + !masked + has_v + has_x;
  return (tq_form){
      .keyword = keyword,
      .keyword_mask = -has_keyword,
      .u_mask = -!masked,
      .v_mask = -has_v,
      .x_mask = -has_x,
      .x = {tq_max64(x.least, TQ_LEAST_PLAIN), x.most},
      .u_at = has_keyword,
      .v_at = has_keyword + 1,
      .x_at = masked ? 0 : tokens - 1,
      .tokens = tokens,
      .u_count = operands == TQ_EDGE_NUMBER ? graph->edge_count : graph->vertex_count,
      .kind = (uint8_t)command->kind,
      .is_closed_range = operands == TQ_CLOSED_RANGE,
  };
}
