// What the algorithms for a path's score share.
#pragma once

#include "query/question.h"

static inline int64_t tq_worth_of(const tq_input *input, int64_t colour) {
  return input->scores.worths[colour - input->graph.first_vertex];
}

// A colour's worth, beside how many vertices have it so far.
typedef struct {
  int64_t worth;
  int32_t count;
} tq_scored_colour;

// Refuses tables with which the score of some path might not fit in 64 bits.
bool tq_check_scores(tq_error *error, const tq_input *input);
