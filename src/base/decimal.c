#include "base/decimal.h"

#include "base/simd.h"

enum { FOUR_DIGITS = 10000, EIGHT_DIGITS = FOUR_DIGITS * FOUR_DIGITS };

// Eight digits, a byte each. Each multiplication and shift divides every lane at once.
static inline uint64_t split_digits(uint32_t number) {
  uint64_t fours = number / FOUR_DIGITS | (uint64_t)(number % FOUR_DIGITS) << 32;
  uint64_t hundreds = (fours * 10486 >> 20) & UINT64_C(0x0000007F0000007F);
  uint64_t pairs = hundreds | (fours - 100 * hundreds) << 16;
  uint64_t tens = (pairs * 103 >> 10) & UINT64_C(0x000F000F000F000F);
  return tens | (pairs - 10 * tens) << 8;
}

static inline char *put_padded(char *out, uint64_t digits) {
  uint64_t characters = digits | TQ_EACH_BYTE('0');
  memcpy(out, &characters, 8);
  return out + 8;
}

static inline char *put_trimmed(char *out, uint64_t digits) {
  int zeros = __builtin_ctzll(digits | UINT64_C(1) << 56) / 8; // the last digit always stays
  return put_padded(out, digits >> 8 * zeros) - zeros;
}

static inline char *put_sign(char *out, int64_t number) {
  *out = '-';
  return out + (number < 0);
}

char *tq_put_decimal(char *out, int64_t number) {
  out = put_sign(out, number);
  uint64_t magnitude = tq_magnitude(number), high = magnitude / EIGHT_DIGITS;
  uint64_t low_digits = split_digits((uint32_t)(magnitude % EIGHT_DIGITS));
  if (high == 0) return put_trimmed(out, low_digits);
  uint64_t high_digits = split_digits((uint32_t)(high % EIGHT_DIGITS));
  if (high < EIGHT_DIGITS) return put_padded(put_trimmed(out, high_digits), low_digits);
  out = put_trimmed(out, split_digits((uint32_t)(high / EIGHT_DIGITS)));
  return put_padded(put_padded(out, high_digits), low_digits);
}

// As split_digits, in half the steps.
static inline uint64_t look_up_digits(const tq_digit_table *table, uint32_t number) {
  uint32_t high = (uint32_t)(number * UINT64_C(109951163) >> 40); // number / 10^4
  return table->of[high] | (uint64_t)table->of[number - high * FOUR_DIGITS] << 32;
}

void tq_fill_digit_table(tq_digit_table *table) {
  for (uint32_t i = 0; i < 100; i++) table->of[i] = (uint32_t)(split_digits(i) >> 32);
  for (int32_t hundreds = 1; hundreds < 100; hundreds++)
    for (int32_t i = 0; i < 100; i += 4)
      tq_store4(&table->of[100 * hundreds + i],
                tq_load4(&table->of[i]) | (int32_t)(table->of[hundreds] >> 16));
}

// The sixteen digits of a magnitude. `high` is 0 unless the numbers are long.
typedef struct {
  uint64_t high, low;
} Digits;

TQ_TEMPLATE Digits digits_of(const tq_digit_table *table, uint64_t magnitude, bool is_long) {
  uint32_t high = is_long ? (uint32_t)(magnitude / EIGHT_DIGITS) : 0;
  return (Digits){is_long ? look_up_digits(table, high) : 0,
                  look_up_digits(table, (uint32_t)magnitude - high * EIGHT_DIGITS)};
}

// A branch on the length would be a coin toss, so the digits past the eighth are always written.
static inline char *put_up_to_16_digits(char *out, Digits digits) {
  int high_zeros = (digits.high ? __builtin_ctzll(digits.high) : 64) / 8;
  int low_zeros = __builtin_ctzll(digits.low | UINT64_C(1) << 56 | (digits.high != 0)) / 8;
  out = put_padded(out, digits.high >> (8 * high_zeros & 63)) - high_zeros;
  return put_padded(out, digits.low >> 8 * low_zeros) - low_zeros;
}

// Where a number goes depends on the lengths before it. So several are looked up before any of them
// is stored (base/look_up.h).
enum { GROUP = 4 };

TQ_TEMPLATE char *put_groups(char *out, const tq_digit_table *table, const int64_t *numbers,
                             int32_t count, char separator, bool is_signed, bool is_long) {
  for (const int64_t *end = numbers + count; numbers < end; numbers += GROUP) {
    int64_t group[GROUP];
    Digits digits[GROUP];
#pragma GCC unroll 4
    for (int32_t i = 0; i < GROUP; i++) {
      int64_t number = group[i] = numbers[i];
      digits[i] = digits_of(table, is_signed ? tq_magnitude(number) : (uint64_t)number, is_long);
    }
#pragma GCC unroll 4
    for (int32_t i = 0; i < GROUP; i++) {
      if (is_signed) out = put_sign(out, group[i]);
      out = is_long ? put_up_to_16_digits(out, digits[i]) : put_trimmed(out, digits[i].low);
      *out++ = separator;
    }
  }
  return out;
}

char *tq_put_decimals(char *out, const tq_digit_table *table, const int64_t *numbers, int32_t count,
                      char separator) {
  tq_extent extent = tq_extent_of(numbers, count);
  int32_t grouped = table && extent.bits <= 53 ? count & -GROUP : 0; // 2^53 < 10^16
  bool is_long = extent.bits > 26;                                   // 2^26 < 10^8
  if (is_long) out = put_groups(out, table, numbers, grouped, separator, true, true);
  else if (extent.is_signed) out = put_groups(out, table, numbers, grouped, separator, true, false);
  else out = put_groups(out, table, numbers, grouped, separator, false, false);
  for (int32_t i = grouped; i < count; i++) {
    out = tq_put_decimal(out, numbers[i]);
    *out++ = separator;
  }
  return out;
}

tq_extent tq_extent_of(const int64_t *numbers, int32_t count) {
  // Whatever the sign, the highest bit that differs from its neighbour is where the number begins.
  tq_u64x2 any = {0}, changes = {0};
  for (int32_t i = 0; i < count; i += 2) {
    tq_u64x2 two =
        i + 1 < count ? (tq_u64x2)tq_load4(numbers + i) : (tq_u64x2){(uint64_t)numbers[i]};
    any |= two;
    changes |= two ^ two << 1;
  }
  return (tq_extent){tq_bit_width((changes[0] | changes[1]) >> 1), (any[0] | any[1]) >> 63};
}
