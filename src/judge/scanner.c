#include "judge/scanner.h"

#include "base/decimal.h"
#include "base/simd.h"

enum { CHUNK_BYTES = 64, MOST_PLAIN_DIGITS = 16 };

static inline bool is_space(char c) { return c == ' ' || (c >= '\t' && c <= '\r'); }

// Bit i is set if byte i of the chunk is white space.
static inline uint64_t find_spaces(const char *chunk) {
  uint64_t spaces = 0;
  for (int at = 0; at < CHUNK_BYTES; at += 16) {
    tq_u8x16 bytes = (tq_u8x16)tq_load4(chunk + at);
    tq_u8x16 marks = (tq_u8x16)((bytes == ' ') | (bytes - '\t' <= '\r' - '\t'));
    spaces |= (uint64_t)tq_top_bits(marks) << at;
  }
  return spaces;
}

// Lists the set bits' positions. Eight at a time, overshooting, so the loop's end is predictable.
static inline int32_t *list_bits(int32_t *out, uint64_t bits, int32_t offset) {
  int32_t *end = out + __builtin_popcountll(bits);
  for (; bits; out += 8)
    for (int i = 0; i < 8; i++) {
      out[i] = offset + (bits ? __builtin_ctzll(bits) : 64);
      bits &= bits - 1;
    }
  return end;
}

// Finds the tokens that start in the next block, and returns how many there are.
static int32_t find_tokens(tq_scanner *scanner) {
  const char *text = scanner->text;
  int32_t at = scanner->scanned, length = scanner->length;
  int32_t stop = tq_min(at + TQ_BLOCK_BYTES, length);
  int32_t *out = scanner->bounds;
  uint64_t after_space = 1;
  for (; at + CHUNK_BYTES <= stop; at += CHUNK_BYTES) {
    uint64_t spaces = find_spaces(text + at);
    out = list_bits(out, spaces ^ (spaces << 1 | after_space), at);
    after_space = spaces >> 63;
  }
  // Byte by byte: what is left of the text, or of a token that the block cuts.
  for (; at < stop || !after_space; at++) {
    uint64_t space = at == length || is_space(text[at]);
    if (space != after_space) *out++ = at;
    after_space = space;
  }
  scanner->scanned = tq_min(at, length);
  return (int32_t)(out - scanner->bounds) / 2;
}

// The first 1 to 8 characters at `text` as digits, padded in front with zeros.
static inline uint64_t load_digits(const char *text, int32_t count) {
  uint64_t word;
  memcpy(&word, text, sizeof word);
  return (word ^ TQ_EACH_BYTE('0')) << (64 - 8 * count);
}

// Adding 118 carries into a byte's top bit exactly if the byte is above 9.
static inline uint64_t non_digits(uint64_t digits) {
  return (digits | (digits + TQ_EACH_BYTE(118))) & TQ_EACH_BYTE(0x80);
}

// Reads up to 8 bytes past the token's start.
static inline int64_t plain_value(const char *token, int32_t length) {
  int32_t negative = *token == '-';
  token += negative;
  length -= negative;
  int64_t magnitude;
  if ((uint32_t)length - 1 < 8) {
    uint64_t digits = load_digits(token, length);
    if (non_digits(digits)) return TQ_NOT_PLAIN;
    magnitude = tq_join_digits(digits);
  } else {
    if (length == 0 || length > MOST_PLAIN_DIGITS) return TQ_NOT_PLAIN;
    uint64_t high = load_digits(token, length - 8), low = load_digits(token + length - 8, 8);
    if (non_digits(high) | non_digits(low)) return TQ_NOT_PLAIN;
    magnitude = tq_join_digits(high) * INT64_C(100000000) + tq_join_digits(low);
  }
  return (magnitude ^ -(int64_t)negative) + negative;
}

void tq_scan_block(tq_scanner *scanner) {
  int32_t count = 0;
  while (count == 0 && scanner->scanned < scanner->length) count = find_tokens(scanner);
  if (count == 0) {
    scanner->bounds[0] = scanner->bounds[1] = scanner->length;
    count = 1;
  }
  scanner->next = 0;
  scanner->count = count;

  // The text's last tokens go the slow way, since plain_value reads ahead.
  const char *text = scanner->text;
  const int32_t *bounds = scanner->bounds;
  while (count > 0 && bounds[2 * count - 1] + 8 > scanner->length)
    scanner->values[--count] = TQ_NOT_PLAIN;
  for (int32_t i = 0; i < count; i++, bounds += 2)
    scanner->values[i] = plain_value(text + bounds[0], bounds[1] - bounds[0]);
}

tq_status tq_token_number(const tq_scanner *scanner, int64_t *number) {
  tq_span token = tq_token(scanner);
  if (token.begin == token.end) return TQ_TRUNCATED;
  const char *at = scanner->text + token.begin, *end = scanner->text + token.end;
  bool negative = *at == '-';
  at += negative || *at == '+';
  if (at == end) return TQ_SYNTAX;

  uint64_t magnitude = 0, most = (uint64_t)INT64_MAX + negative;
  bool fits = true;
  for (; at < end; at++) {
    uint64_t digit = (uint64_t)(*at - '0');
    if (digit > 9) return TQ_SYNTAX;
    fits = fits && magnitude <= (most - digit) / 10;
    magnitude = magnitude * 10 + digit;
  }
  *number = (int64_t)(negative ? 0 - magnitude : magnitude);
  return fits ? TQ_OK : TQ_RANGE;
}

uint64_t tq_pack_word(const char *word, int32_t length) {
  if (length > 7) return 0;
  uint64_t packed = (uint64_t)length;
  for (int32_t i = 0; i < length; i++) packed = packed << 8 | (uint8_t)word[i];
  return packed | (packed & TQ_EACH_BYTE(0x40)) >> 1; // lower-cases letters
}
