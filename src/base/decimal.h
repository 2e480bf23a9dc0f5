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

#define TQ_EACH_BYTE(byte) (UINT64_C(0x0101010101010101) * (byte))
