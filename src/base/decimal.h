// Numbers to decimal digits, eight digits at a time in one 64-bit word.
//
// Words are little-endian: the first character is the lowest byte.
#pragma once

#include "base/basics.h"

#include <string.h>

// tq_put_decimal may scribble on this many bytes, whatever the number's length.
enum { TQ_DECIMAL_ROOM = 32 };

// Writes `number` at `out` and returns the end of it.
char *tq_put_decimal(char *out, int64_t number);

// The four digits of each number below 10^4. It pays from about a thousand numbers on.
typedef struct {
  uint32_t of[10000];
} tq_digit_table;

void tq_fill_digit_table(tq_digit_table *table);

// Writes each number and a separator, and returns the end. `table` may be NULL.
char *tq_put_decimals(char *out, const tq_digit_table *table, const int64_t *numbers, int32_t count,
                      char separator);

// No magnitude among some numbers is above 2^bits.
typedef struct {
  int32_t bits;
  bool is_signed; // if any is negative
} tq_extent;

tq_extent tq_extent_of(const int64_t *numbers, int32_t count);

#define TQ_EACH_BYTE(byte) (UINT64_C(0x0101010101010101) * (byte))
