// A set of small numbers that finds the next or the previous member in O(log n / log 64).
//
// The lowest level has a bit for each number. Each level above has a bit for each word below, set
// if that word is not 0. A search climbs until a word has a bit on the wanted side, then descends.
#pragma once

#include "base/arena.h"

enum { TQ_MOST_BIT_LEVELS = 6 };

typedef struct {
  int32_t level_count;
  uint64_t *levels[TQ_MOST_BIT_LEVELS];
} tq_bit_tree;

// Empty, for numbers below `limit`. Test tq_failed afterwards.
tq_bit_tree tq_bit_tree_new(tq_arena *arena, int32_t limit);

void tq_bit_tree_insert(const tq_bit_tree *set, int32_t number);
void tq_bit_tree_erase(const tq_bit_tree *set, int32_t number);

// The members among the 64 numbers from 64 * index on.
static inline uint64_t tq_member_word(const tq_bit_tree *set, int32_t index) {
  return set->levels[0][index];
}

// The least member above `number`, and the greatest below it; or TQ_NONE.
int32_t tq_next_member(const tq_bit_tree *set, int32_t number);
int32_t tq_previous_member(const tq_bit_tree *set, int32_t number);
