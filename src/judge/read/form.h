// Where a command's operands stand among its tokens, and what they may be. With this as data, one
// loop reads any mix of commands with no branch to mispredict.
#pragma once

#include "judge/problem.h"
#include "judge/scan/token.h"

// A mask is all ones, or 0 for what the command does not have.
typedef struct {
  int64_t keyword, keyword_mask;
  int64_t u_mask, v_mask, x_mask, least_x;
  int32_t u_at, v_at, x_at, tokens;
  int32_t u_count;
  uint8_t kind;
} tq_form;

static inline bool tq_has_second_vertex(tq_operands operands) {
  return operands == TQ_PAIR || operands == TQ_MASKED_PAIR || operands == TQ_PAIR_STEPS ||
         operands == TQ_PAIR_NUMBER;
}

// The least that x may be.
static inline int64_t tq_least_x(tq_operands operands) {
  if (operands == TQ_VERTEX_THRESHOLD) return 1;
  return operands == TQ_MASKED_PAIR || operands == TQ_PAIR_STEPS ? 0 : INT64_MIN;
}

// Not for ranges or balls.
static inline tq_form tq_form_of(const tq_command *command, int64_t keyword,
                                 const tq_graph *graph) {
  tq_operands operands = command->operands;
  bool has_keyword = *command->keyword, masked = operands == TQ_MASKED_PAIR;
  bool has_v = tq_has_second_vertex(operands);
  int32_t tokens = has_keyword + !masked + has_v + tq_has_x(operands);
  return (tq_form){
      .keyword = keyword,
      .keyword_mask = -has_keyword,
      .u_mask = -!masked,
      .v_mask = -has_v,
      .x_mask = -tq_has_x(operands),
      .least_x = tq_max64(tq_least_x(operands), TQ_LEAST_PLAIN),
      .u_at = has_keyword,
      .v_at = has_keyword + 1,
      .x_at = masked ? 0 : tokens - 1,
      .tokens = tokens,
      .u_count = operands == TQ_EDGE_NUMBER ? graph->edge_count : graph->vertex_count,
      .kind = (uint8_t)command->kind,
  };
}
