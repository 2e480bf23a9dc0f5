// Stable radix sort of indices by key. O(n) for each 11 bits of key.
#pragma once

#include "base/arena.h"

typedef struct {
  uint32_t key;
  int32_t index;
} tq_keyed;

// Every key is below 2^key_bits.
bool tq_sort(tq_arena *arena, tq_keyed *items, int32_t count, int32_t key_bits);
