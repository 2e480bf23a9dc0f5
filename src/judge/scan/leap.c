#include "judge/scan/leap.h"

#include "judge/scan/digits.h"

enum { LEAP_BYTES = 16, ALL_BYTES = (1 << LEAP_BYTES) - 1 };

static tq_u8x16 bytes_at(const tq_text *text, int32_t at) {
  return (tq_u8x16)tq_load4(text->bytes + at);
}

int32_t tq_leap_spaces(const tq_text *text, int32_t at) {
  while (text->encoding == TQ_UTF8 && at + LEAP_BYTES <= text->end &&
         tq_top_bits(tq_mark_spaces(bytes_at(text, at))) == ALL_BYTES)
    at += LEAP_BYTES;
  return at;
}

// Bit i is set if byte at + i ends a line. Of CR LF, that is the LF.
static uint32_t find_line_ends(const tq_text *text, int32_t at) {
  tq_u8x16 bytes = bytes_at(text, at), following = bytes_at(text, at + 1);
  return tq_top_bits((tq_u8x16)((bytes == '\n') | ((bytes == '\r') & (following != '\n'))));
}

tq_place tq_place_of(const tq_text *text, int32_t offset) {
  tq_place place = {1, 1};
  for (int32_t at = text->begin; at < offset;) {
    if (text->encoding == TQ_UTF8 && at + LEAP_BYTES < offset && !tq_top_bits(bytes_at(text, at))) {
      uint32_t ends = find_line_ends(text, at);
      place.line += __builtin_popcount(ends);
      place.column = ends ? LEAP_BYTES - (31 - __builtin_clz(ends)) : place.column + LEAP_BYTES;
      at += LEAP_BYTES;
    } else if (tq_next_character(text, &at) == '\n') {
      place = (tq_place){place.line + 1, 1};
    } else {
      place.column++;
    }
  }
  return place;
}
