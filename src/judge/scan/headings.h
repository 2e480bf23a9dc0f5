// Tells data from the headings and Markdown fences that come with it when it is pasted.
#pragma once

#include "base/text.h"

typedef enum {
  TQ_LINE_END, // of the text
  TQ_LINE_DATA,
  TQ_LINE_FENCE, // or a rule, such as "-----"
  TQ_LINE_HEADING,
  TQ_LINE_OUTPUT_HEADING,
} tq_line_kind;

typedef struct {
  tq_line_kind kind;
  int32_t begin; // its first character
  int32_t rest;  // what follows a heading or a fence, which may be on the same line
  int32_t words;
  bool numbered;    // the heading holds a number, as "Sample 2" does
  bool starts_case; // "Case 1:", which is part of some outputs
} tq_line;

// The line, or what is left of one, that starts with the first visible character from `at` on.
// When in doubt it is data, which the reader will then refuse: that is safer than skipping it.
tq_line tq_line_from(const tq_text *text, int32_t at);
