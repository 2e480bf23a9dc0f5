// Passes over ASCII text 16 bytes at a time, so that refusing even the longest input is quick.
#pragma once

#include "base/text.h"

// An offset from `at` on, with only white space before it. More white space may follow.
int32_t tq_leap_spaces(const tq_text *text, int32_t at);

// Both count from 1, and columns count characters.
typedef struct {
  int32_t line, column;
} tq_place;

tq_place tq_place_of(const tq_text *text, int32_t offset);
