// Splits text into tokens and reads the numbers among them.
//
// It works a block ahead: SIMD finds where some hundred tokens start and end, and then each is
// converted without waiting for the one before. Callers take them one at a time.
#pragma once

#include "base/error.h"

enum { TQ_BLOCK_BYTES = 2048, TQ_BLOCK_TOKENS = TQ_BLOCK_BYTES / 2 + 8 };

// Stands for any token but a short decimal number; tq_token_number looks closer.
#define TQ_NOT_PLAIN INT64_MIN

typedef struct {
  const char *text;
  int32_t length;
  int32_t scanned;     // where the next block starts
  int32_t next, count; // tokens of this block
  int64_t values[TQ_BLOCK_TOKENS];
  int32_t bounds[2 * TQ_BLOCK_TOKENS]; // the start and the end of each token
} tq_scanner;

// The next token is the first at or after `offset`.
static inline void tq_scan_from(tq_scanner *scanner, int32_t offset) {
  scanner->scanned = offset;
  scanner->next = scanner->count = 0;
}

// Past the last token come empty ones, at the end of the text.
void tq_scan_block(tq_scanner *scanner);

// Moves on to the next token, and returns its value or TQ_NOT_PLAIN.
static inline int64_t tq_scan(tq_scanner *scanner) {
  if (scanner->next == scanner->count) tq_scan_block(scanner);
  return scanner->values[scanner->next++];
}

// Where the current token lies in the text.
static inline tq_span tq_token(const tq_scanner *scanner) {
  int32_t at = 2 * (scanner->next - 1);
  return (tq_span){scanner->bounds[at], scanner->bounds[at + 1]};
}

// The current token as a number. TQ_OK, or why it is none: TQ_TRUNCATED, TQ_SYNTAX or TQ_RANGE.
tq_status tq_token_number(const tq_scanner *scanner, int64_t *number);

// Moves on to the next token. False unless it is a 64-bit integer.
static inline bool tq_scan_number(tq_scanner *scanner, int64_t *number) {
  *number = tq_scan(scanner);
  return *number != TQ_NOT_PLAIN || tq_token_number(scanner, number) == TQ_OK;
}

// A short word in either case, packed so that one comparison matches it. 0 if empty or long.
uint64_t tq_pack_word(const char *word, int32_t length);
