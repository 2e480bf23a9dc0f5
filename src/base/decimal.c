#include "base/decimal.h"

enum { EIGHT_DIGITS = 100000000 };

// Eight digits, a byte each. Each multiplication and shift divides every lane at once.
static inline uint64_t split_digits(uint32_t number) {
  uint64_t fours = number / 10000 | (uint64_t)(number % 10000) << 32;
  uint64_t hundreds = (fours * 10486 >> 20) & UINT64_C(0x0000007F0000007F);
  uint64_t pairs = hundreds | (fours - 100 * hundreds) << 16;
  uint64_t tens = (pairs * 103 >> 10) & UINT64_C(0x000F000F000F000F);
  return tens | (pairs - 10 * tens) << 8;
}

static inline char *put_padded(char *out, uint32_t number) {
  uint64_t characters = split_digits(number) | TQ_EACH_BYTE('0');
  memcpy(out, &characters, 8);
  return out + 8;
}

static inline char *put_trimmed(char *out, uint32_t number) {
  uint64_t digits = split_digits(number);
  int zeros = __builtin_ctzll(digits | UINT64_C(1) << 56) / 8; // the last digit always stays
  uint64_t characters = (digits | TQ_EACH_BYTE('0')) >> 8 * zeros;
  memcpy(out, &characters, 8);
  return out + 8 - zeros;
}

char *tq_put_decimal(char *out, int64_t number) {
  *out = '-';
  out += number < 0;
  uint64_t magnitude = number < 0 ? 0 - (uint64_t)number : (uint64_t)number;
  if (magnitude < EIGHT_DIGITS) return put_trimmed(out, (uint32_t)magnitude);

  uint64_t high = magnitude / EIGHT_DIGITS;
  if (high < EIGHT_DIGITS) {
    out = put_trimmed(out, (uint32_t)high);
  } else {
    out = put_trimmed(out, (uint32_t)(high / EIGHT_DIGITS));
    out = put_padded(out, (uint32_t)(high % EIGHT_DIGITS));
  }
  return put_padded(out, (uint32_t)(magnitude % EIGHT_DIGITS));
}
