// Value compression: 64-bit numbers become their ranks 0, 1, 2 ... among the distinct ones.
//
// It sorts rather than hashes, so it is O(n) whatever the numbers are.
#pragma once

#include "base/arena.h"

typedef struct {
  int32_t *of;      // of[i] is the rank of number i
  int32_t distinct; // ranks are below this
} tq_ranks;

// If `place` is not NULL, the rank of numbers[i] goes to of[place[i]]. Test tq_failed afterwards.
tq_ranks tq_compress(tq_arena *arena, const int64_t *numbers, int32_t count, const int32_t *place);
