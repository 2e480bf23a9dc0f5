// Text as it was pasted or saved, read a character at a time. Offsets count bytes.
#pragma once

#include "base/error.h"

typedef enum { TQ_UTF8, TQ_UTF16_LITTLE, TQ_UTF16_BIG } tq_encoding;

typedef struct {
  const char *bytes;
  int32_t begin, end;
  tq_encoding encoding;
} tq_text;

enum { TQ_ELLIPSIS = 0x2026, TQ_BROKEN_CHARACTER = 0xFFFD };

// Finds the encoding, and leaves out a byte-order mark and a final Ctrl-Z.
tq_text tq_open_text(const char *bytes, int32_t length);
void tq_trim_ctrl_z(tq_text *text);

// The character at *at, which moves past it. TQ_NONE at the end.
int32_t tq_decode(const tq_text *text, int32_t *at);

// As tq_decode, but any line break is '\n', any other space is ' ', any minus is '-', and
// full-width forms are their ASCII look-alikes.
int32_t tq_decode_folded(const tq_text *text, int32_t *at);

// tq_decode_folded, with a short cut for loops over a whole text.
static inline int32_t tq_next_character(const tq_text *text, int32_t *at) {
  int32_t c = text->encoding == TQ_UTF8 && *at < text->end ? (uint8_t)text->bytes[*at] : 0;
  if ((c < ' ' && c != '\n') || c > '~') return tq_decode_folded(text, at);
  ++*at;
  return c;
}

// Writes up to 4 bytes of UTF-8, and returns their end.
char *tq_encode(char *out, int32_t character);

// Adds the start of text->begin .. text->end to the message: in quotes, printable, on one line.
void tq_error_quote(tq_error *error, const tq_text *text);

static inline bool tq_is_digit(int32_t c) { return c >= '0' && c <= '9'; }
static inline int32_t tq_lower(int32_t c) { return c >= 'A' && c <= 'Z' ? c + ('a' - 'A') : c; }
