// Numbers to decimal digits and back, eight digits at a time in one 64-bit word.
//
// Words are little-endian: the first character is the lowest byte.
#pragma once

#include "base/basics.h"

#include <string.h>

// tq_put_decimal may scribble on this many bytes, whatever the number's length.
enum { TQ_DECIMAL_ROOM = 32 };

// Writes `number` at `out` and returns the end of it.
char *tq_put_decimal(char *out, int64_t number);

#define TQ_EACH_BYTE(byte) (UINT64_C(0x0101010101010101) * (byte))

// The value of eight digits, each a byte from 0 to 9: join neighbours, then pairs, then fours.
static inline uint32_t tq_join_digits(uint64_t digits) {
  uint64_t pairs = (digits * (1 + (10 << 8)) >> 8) & UINT64_C(0x00FF00FF00FF00FF);
  uint64_t fours = (pairs * (1 + (100 << 16)) >> 16) & UINT64_C(0x0000FFFF0000FFFF);
  return (uint32_t)(fours * (1 + (UINT64_C(10000) << 32)) >> 32);
}
