// Reads four tokens at once from a block that holds only digits and white space.
//
// There no token needs checking. Its gap, which is its distance from the end of the token before,
// tells how many bytes to keep. The spaces among them become zeros when '0' is subtracted.
#pragma once

#include "judge/scan/digits.h"

// A gap takes in at least one space, so these leave up to 8 and up to 16 digits.
enum { TQ_SHORT_GAP = 9, TQ_LONG_GAP = 17 };

// `owner` tells for each byte whose it is, and `before_end` how many of that token's follow it.
static inline tq_u32x4 tq_fours_within(tq_u8x16 bytes, tq_u8x16 gaps, tq_u8x16 owner,
                                       tq_i8x16 before_end) {
  tq_i8x16 gap = (tq_i8x16)tq_pick_bytes(gaps, owner * 4);
  return tq_join_fours(tq_subtract_or_0(bytes, '0') & tq_opaque((tq_u8x16)(gap > before_end)));
}

static inline void tq_read_short_naturals(const char *text, const int32_t *ends, tq_u8x16 gaps,
                                          int64_t *codes) {
  tq_u8x16 owner = {0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 1, 1, 1, 1};
  tq_i8x16 before_end = {7, 6, 5, 4, 3, 2, 1, 0, 7, 6, 5, 4, 3, 2, 1, 0};
  tq_u32x4 a = tq_fours_within(tq_two_tails(text, ends), gaps, owner, before_end);
  tq_u32x4 b = tq_fours_within(tq_two_tails(text, ends + 2), gaps, owner + 2, before_end);
  tq_store_widened(codes, tq_join_eights(a, b));
}

static inline tq_u32x4 tq_long_fours(const char *text, const int32_t *ends, tq_u8x16 gaps,
                                     uint8_t token) {
  tq_i8x16 before_end = {15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0};
  tq_u8x16 bytes = (tq_u8x16)tq_load4(text + ends[token] - TQ_LOOK_BACK);
  return tq_fours_within(bytes, gaps, (tq_u8x16){0} + token, before_end);
}

static inline void tq_read_long_naturals(const char *text, const int32_t *ends, tq_u8x16 gaps,
                                         int64_t *codes) {
  tq_store_sixteens(
      codes, tq_join_eights(tq_long_fours(text, ends, gaps, 0), tq_long_fours(text, ends, gaps, 1)),
      tq_join_eights(tq_long_fours(text, ends, gaps, 2), tq_long_fours(text, ends, gaps, 3)));
}
