// Reads tokens from their ends, where the digits line up by place value. Little-endian, so the
// last character is the highest byte.
#pragma once

#include "base/simd.h"
#include "judge/scan/token.h"

// The functions here read this many bytes before a token's end.
enum { TQ_LOOK_BACK = 16 };

// The bytes from `first` to `last` are moved to the top of the signed range, since processors
// compare signed bytes in one step.
static inline tq_u8x16 tq_mark_between(tq_u8x16 bytes, uint8_t first, uint8_t last) {
  tq_i8x16 moved = (tq_i8x16)(bytes + (uint8_t)(INT8_MAX - last));
  return (tq_u8x16)(moved > (int8_t)(INT8_MAX - 1 - (last - first)));
}

static inline tq_u8x16 tq_mark_spaces(tq_u8x16 bytes) {
  return (tq_u8x16)(bytes == ' ') | tq_mark_between(bytes, '\t', '\r');
}

static inline uint64_t tq_eight_before(const char *end) {
  uint64_t word;
  memcpy(&word, end - sizeof word, sizeof word);
  return word;
}

// Each pair of 16-bit lanes, all below 2^15, becomes first * base + second.
static inline tq_u32x4 tq_join_lanes(tq_u16x8 lanes, uint32_t base) {
#if defined(__wasm_simd128__)
  return (tq_u32x4)wasm_i32x4_dot_i16x8((v128_t)lanes, wasm_u32x4_splat(base + (1 << 16)));
#else
  return ((tq_u32x4)lanes & 0xFFFF) * base + ((tq_u32x4)lanes >> 16);
#endif
}

// The lanes of `a` and then of `b`, all below 2^15, at half their width.
static inline tq_u16x8 tq_narrow_lanes(tq_u32x4 a, tq_u32x4 b) {
#if defined(__wasm_simd128__)
  return (tq_u16x8)wasm_i16x8_narrow_i32x4((v128_t)a, (v128_t)b);
#else
  return __builtin_shufflevector((tq_u16x8)a, (tq_u16x8)b, 0, 2, 4, 6, 8, 10, 12, 14);
#endif
}

// Joins neighbouring digits, then pairs of them.
static inline tq_u32x4 tq_join_fours(tq_u8x16 digits) {
  return tq_join_lanes((tq_u16x8)digits * (1 + (10 << 8)) >> 8, 100);
}

static inline tq_u32x4 tq_join_eights(tq_u32x4 fours, tq_u32x4 more_fours) {
  return tq_join_lanes(tq_narrow_lanes(fours, more_fours), 10000);
}

// Joins neighbouring eights, and stores the four numbers.
static inline void tq_store_sixteens(int64_t *to, tq_u32x4 eights, tq_u32x4 more_eights) {
#if defined(__wasm_simd128__)
  v128_t firsts = wasm_i32x4_shuffle((v128_t)eights, (v128_t)more_eights, 0, 2, 4, 6);
  v128_t base = (v128_t)tq_opaque((tq_u8x16)tq_splat4(100000000));
  tq_u64x2 high = (tq_u64x2)wasm_u64x2_extmul_low_u32x4(firsts, base);
  tq_u64x2 more_high = (tq_u64x2)wasm_u64x2_extmul_high_u32x4(firsts, base);
#else
  tq_u64x2 high = ((tq_u64x2)eights & UINT32_MAX) * 100000000;
  tq_u64x2 more_high = ((tq_u64x2)more_eights & UINT32_MAX) * 100000000;
#endif
  tq_store4(to, (tq_i32x4)(high + ((tq_u64x2)eights >> 32)));
  tq_store4(to + 2, (tq_i32x4)(more_high + ((tq_u64x2)more_eights >> 32)));
}

static inline void tq_store_widened(int64_t *to, tq_u32x4 numbers) {
  tq_u32x4 zeros = {0};
  tq_store4(to, (tq_i32x4)__builtin_shufflevector(numbers, zeros, 0, 4, 1, 5));
  tq_store4(to + 2, (tq_i32x4)__builtin_shufflevector(numbers, zeros, 2, 6, 3, 7));
}

// The last eight bytes of two tokens.
static inline tq_u8x16 tq_two_tails(const char *text, const int32_t *ends) {
  return (tq_u8x16)(tq_u64x2){tq_eight_before(text + ends[0]), tq_eight_before(text + ends[1])};
}

// The last eight characters of two tokens as digits, with 0 for all that comes before a token.
static inline tq_u8x16 tq_last_digits(const char *text, const int32_t *ends, tq_u8x16 *before) {
  tq_u8x16 bytes = tq_two_tails(text, ends);
  // Each space spreads down to the lower bytes.
  tq_u64x2 marks = (tq_u64x2)tq_mark_spaces(bytes);
  marks |= marks >> 8;
  marks |= marks >> 16;
  marks |= marks >> 32;
  *before = (tq_u8x16)marks;
  return (bytes - '0') & ~*before;
}

// Stores the codes of four tokens, if each is up to 7 digits. Byte k of the result is
// not 0 if token k is anything else.
static inline uint32_t tq_read_four_short(const char *text, const int32_t *ends, int64_t *codes) {
  tq_u8x16 before_a, a = tq_last_digits(text, ends, &before_a);
  tq_u8x16 before_b, b = tq_last_digits(text, ends + 2, &before_b);
  tq_store_widened(codes, tq_join_eights(tq_join_fours(a), tq_join_fours(b)));

  // Adding 118 sets the top bit of 10 to 137. A token that fills its lowest byte may be longer.
  uint32_t non_digits = tq_top_bits(a | (a + 118)) | tq_top_bits(b | (b + 118)) << 16;
  uint32_t outside = tq_top_bits(before_a) | tq_top_bits(before_b) << 16;
  return non_digits | (~outside & 0x01010101);
}

// The code of a word that ends with these bytes, the first of its own at `start`.
static inline int64_t tq_read_word(const char *end, tq_u8x16 bytes, int32_t start) {
  int32_t length = TQ_LOOK_BACK - start;
  uint32_t letters = tq_top_bits((tq_u8x16)(((bytes | 0x20) - 'a' <= 'z' - 'a') | (bytes == '?')));
  if (length > TQ_MOST_WORD_LETTERS || (letters ^ 0xFFFF) >> start) return TQ_NOT_PLAIN;
  uint64_t lower_case = tq_eight_before(end) | TQ_EACH_BYTE(0x20);
  return TQ_NOT_PLAIN + (int64_t)(lower_case >> (64 - 8 * length));
}

// The code of a word, or of a number of up to 15 characters. Otherwise TQ_NOT_PLAIN.
static inline int64_t tq_read_longer(const char *end) {
  tq_u8x16 bytes = (tq_u8x16)tq_load4(end - TQ_LOOK_BACK);
  uint32_t spaces = tq_top_bits(tq_mark_spaces(bytes));
  if (!spaces) return TQ_NOT_PLAIN;
  int32_t start = tq_bit_width(spaces), length = TQ_LOOK_BACK - start;
  if ((uint8_t)(end[-1] - '0') > 9) return tq_read_word(end, bytes, start);

  tq_u8x16 digits = bytes - '0';
  int32_t negative = end[-length] == '-', first_digit = start + negative;
  if (tq_top_bits((tq_u8x16)(digits > 9)) >> first_digit) return TQ_NOT_PLAIN;
  tq_u8x16 places = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
  tq_u32x4 fours = tq_join_fours(digits & (tq_u8x16)(places >= (uint8_t)first_digit));
  tq_u32x4 eights = tq_join_eights(fours, fours);
  int64_t high = eights[0], low = eights[1];
  return ((high * 100000000 + low) ^ -(int64_t)negative) + negative;
}
