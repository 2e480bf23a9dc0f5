// What a token is, in any encoding and with any kind of space. The scanner is a short cut to this.
#pragma once

#include "base/decimal.h"
#include "base/text.h"

// A token's code is one integer, so that a single comparison checks a vertex or matches a command:
//   an integer from TQ_LEAST_PLAIN up   itself
//   a word of up to 7 letters, or "?"   TQ_NOT_PLAIN plus its bytes in lower case
//   anything else                       TQ_NOT_PLAIN
#define TQ_NOT_PLAIN INT64_MIN
#define TQ_LEAST_PLAIN (INT64_MIN / 2)
enum { TQ_MOST_WORD_LETTERS = 7 };

typedef struct {
  int32_t begin, end; // equal at the end of the text
  int64_t code;
  tq_status status; // TQ_OK if it is `number`, and else why not: TRUNCATED, SYNTAX or RANGE
  int64_t number;
} tq_token;

// The first token at or after the offset `at`.
tq_token tq_token_from(const tq_text *text, int32_t at);

// The code of a keyword.
int64_t tq_code_of(const char *keyword);
