// Reads one operation with care, and says what is wrong with it if it is refused.
#pragma once

#include "judge/read/bulk.h"
#include "judge/read/refusal.h"

// A batch while it is being filled.
typedef struct {
  tq_reader *reader;
  const tq_input *input;
  tq_graph graph;
  int32_t promised; // TQ_NONE if DONE ends the operations
  int32_t count, room;
  bool has_x;
  tq_columns columns;
  tq_ball *balls;
  int32_t ball_count, ball_room;
} tq_filling;

// NULL at DONE, and on failure.
const tq_command *tq_read_command(tq_filling *filling);

// Sets those of u, v and x that the operands have.
bool tq_read_operands(tq_filling *filling, const tq_command *command, int32_t *u, int32_t *v,
                      int64_t *x);
