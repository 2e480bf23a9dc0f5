// A fixed bitset that tells with one load how many of its bits below a position are set.
#pragma once

#include "base/basics.h"

typedef struct {
  uint32_t bits;
  int32_t set_so_far; // in this word and those before it
} tq_ranked_word;

// How many words the positions up to `last` take.
static inline int32_t tq_ranked_words(int32_t last) { return last / 32 + 1; }

static inline void tq_set_ranked_bit(tq_ranked_word *words, uint32_t position) {
  words[position / 32].bits |= 1U << position % 32;
}

// Comes after the last bit is set, and returns how many are.
static inline int32_t tq_finish_ranking(tq_ranked_word *words, int32_t word_count) {
  int32_t set = 0;
  for (int32_t i = 0; i < word_count; i++)
    words[i].set_so_far = set += __builtin_popcount(words[i].bits);
  return set;
}

// How many of the bits below the position are set.
static inline int32_t tq_ones_below(const tq_ranked_word *words, uint32_t position) {
  tq_ranked_word word = words[position / 32];
  return word.set_so_far - __builtin_popcount(word.bits >> position % 32);
}
