// Decisions read from a fuzzer's bytes. Once those run out, they are drawn at random.
#pragma once

#include "judge/generate/random.h"

typedef struct {
  const uint8_t *bytes;
  size_t left;
  tq_random random;
  bool tame; // make only valid calls, with numbers that cannot overflow
} Choices;

// From 0 to count - 1, where count is at most 256.
static inline int32_t choose(Choices *choices, int32_t count) {
  if (choices->left == 0) return tq_draw(&choices->random, count);
  choices->left--;
  return *choices->bytes++ % count;
}

// Whether to do something invalid, which happens once in `odds`.
static inline bool choose_mischief(Choices *choices, int32_t odds) {
  return !choices->tame && choose(choices, odds) == odds - 1;
}

// From 0 to count - 1, but for the odd one that is outside.
static inline int32_t choose_index(Choices *choices, int32_t count) {
  int32_t byte = choose(choices, 256);
  if (byte < 255 || !choose_mischief(choices, 4)) return count > 0 ? byte % count : 0;
  const int32_t outside[] = {-1, count, INT32_MIN, INT32_MAX};
  return outside[choose(choices, TQ_COUNT_OF(outside))];
}

// A small number, or with `extreme` often one next to a power of two, up to the ends of 64 bits.
static inline int64_t choose_number(Choices *choices, bool extreme) {
  int32_t byte = choose(choices, 256);
  if (!extreme || byte < 192) return byte % 12 - 3;
  static const int bits[] = {7, 15, 16, 29, 30, 31, 32, 33, 52, 53, 58, 60, 61, 62, 62, 63};
  uint64_t number = (UINT64_C(1) << bits[choose(choices, TQ_COUNT_OF(bits))]) + (uint64_t)byte % 3;
  return (int64_t)(byte & 4 ? 1 - number : number - 1);
}
