// Reads tokens from their ends, where the digits line up by place value. Little-endian, so the
// last character is the highest byte.
#pragma once

#include "base/simd.h"
#include "judge/scan/token.h"

typedef uint16_t tq_u16x8 __attribute__((vector_size(16)));
typedef uint32_t tq_u32x4 __attribute__((vector_size(16)));
typedef uint64_t tq_u64x2 __attribute__((vector_size(16)));

// The functions here read this many bytes before a token's end.
enum { TQ_LOOK_BACK = 16 };

static inline tq_u8x16 tq_mark_spaces(tq_u8x16 bytes) {
  return (tq_u8x16)((bytes == ' ') | (bytes - '\t' <= '\r' - '\t'));
}

static inline uint64_t tq_eight_before(const char *end) {
  uint64_t word;
  memcpy(&word, end - sizeof word, sizeof word);
  return word;
}

// Each lane joins four digits: first neighbours, then pairs.
static inline tq_u32x4 tq_join_fours(tq_u8x16 digits) {
  tq_u16x8 pairs = (tq_u16x8)digits * (1 + (10 << 8)) >> 8;
  return (tq_u32x4)pairs * (1 + (100 << 16)) >> 16;
}

// Stores the codes of two tokens, if each is a run of up to 7 digits. Byte k of the result is
// not 0 if token k is anything else.
static inline uint32_t tq_read_two_short(const char *end0, const char *end1, int64_t *codes) {
  tq_u8x16 bytes = (tq_u8x16)(tq_u64x2){tq_eight_before(end0), tq_eight_before(end1)};
  // Spreading each space down to the lower bytes marks all that comes before the token.
  tq_u64x2 before = (tq_u64x2)tq_mark_spaces(bytes);
  before |= before >> 8;
  before |= before >> 16;
  before |= before >> 32;
  tq_u8x16 digits = (bytes - '0') & ~(tq_u8x16)before;

  tq_u64x2 fours = (tq_u64x2)tq_join_fours(digits);
  tq_u64x2 numbers = (tq_u64x2)((tq_u32x4)fours * (tq_u32x4){10000, 0, 10000, 0}) + (fours >> 32);
  memcpy(codes, &numbers, sizeof numbers);

  // A token that reaches the lowest byte may go on beyond it.
  tq_u64x2 lowest_byte = {0xFF, 0xFF};
  return tq_top_bits((tq_u8x16)(digits > 9) | (tq_u8x16)(lowest_byte & ~before));
}

// The code of a word, or of a number of up to 15 characters. Otherwise TQ_NOT_PLAIN.
static inline int64_t tq_read_longer(const char *end) {
  tq_u8x16 bytes = (tq_u8x16)tq_load4(end - TQ_LOOK_BACK);
  uint32_t spaces = tq_top_bits(tq_mark_spaces(bytes));
  if (!spaces) return TQ_NOT_PLAIN;
  int32_t start = tq_bit_width(spaces), length = TQ_LOOK_BACK - start;

  tq_u8x16 digits = bytes - '0';
  int32_t negative = end[-length] == '-', first_digit = start + negative;
  if (tq_top_bits((tq_u8x16)(digits > 9)) >> first_digit == 0 && length > negative) {
    tq_u8x16 places = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};
    tq_u32x4 fours = tq_join_fours(digits & (tq_u8x16)(places >= (uint8_t)first_digit));
    int64_t high = fours[0] * 10000 + fours[1], low = fours[2] * 10000 + fours[3];
    return ((high * 100000000 + low) ^ -(int64_t)negative) + negative;
  }

  uint32_t letters = tq_top_bits((tq_u8x16)(((bytes | 0x20) - 'a' <= 'z' - 'a') | (bytes == '?')));
  if (length > TQ_MOST_WORD_LETTERS || (letters ^ 0xFFFF) >> start) return TQ_NOT_PLAIN;
  uint64_t lower_case = tq_eight_before(end) | TQ_EACH_BYTE(0x20);
  return TQ_NOT_PLAIN + (int64_t)(lower_case >> (64 - 8 * length));
}
