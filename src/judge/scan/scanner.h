// Turns text into the codes of its tokens (token.h), a block ahead of the reader.
//
// SIMD finds where some hundred tokens end, and then each is converted without waiting for the
// one before. A block with anything odd in it is read a character at a time instead.
#pragma once

#include "judge/scan/stream.h"
#include "judge/scan/token.h"

// A block holds at most a token for every two bytes. Loops may overshoot by up to 64.
enum { TQ_BLOCK_BYTES = 4096, TQ_BLOCK_TOKENS = TQ_BLOCK_BYTES / 2 + 64 };

typedef struct {
  tq_text text;
  tq_stream *stream;   // NULL if the text is there whole
  int32_t next, count; // tokens of this block
  int64_t slow_bytes;  // how many have been read a character at a time
  int64_t codes[TQ_BLOCK_TOKENS];
  int32_t bounds[1 + TQ_BLOCK_TOKENS]; // where the block begins, and then where each token ends
  uint8_t flags[TQ_BLOCK_TOKENS];      // not 0 if the token is more than a few digits
} tq_scanner;

// The next token is the first at or after `offset`.
static inline void tq_scan_from(tq_scanner *scanner, int32_t offset) {
  scanner->bounds[0] = offset;
  scanner->next = scanner->count = 0;
}

// The offset just past the first `taken` tokens of this block.
static inline int32_t tq_offset_after(const tq_scanner *scanner, int32_t taken) {
  return scanner->bounds[taken];
}

// The offset just past the current token.
static inline int32_t tq_scanned(const tq_scanner *scanner) {
  return tq_offset_after(scanner, scanner->next);
}

// How many bytes of a stream have yet to arrive.
static inline int32_t tq_unread(const tq_scanner *scanner) {
  return scanner->stream ? scanner->stream->unread : 0;
}

// Past the last token come empty ones, at the end of the text.
void tq_scan_block(tq_scanner *scanner);

// Moves on to the next token, and returns its code.
static inline int64_t tq_scan(tq_scanner *scanner) {
  if (scanner->next == scanner->count) tq_scan_block(scanner);
  return scanner->codes[scanner->next++];
}

// All about the current token.
static inline tq_token tq_current_token(const tq_scanner *scanner) {
  return tq_token_from(&scanner->text, tq_offset_after(scanner, scanner->next - 1));
}

// Moves on to the next token. False unless it is a 64-bit integer.
bool tq_scan_number(tq_scanner *scanner, int64_t *number);
