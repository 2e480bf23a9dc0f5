// The least of any range of numbers in O(1), after O(n log n) to build.
//
// Row k holds the least of every range of 2^k numbers. Two of them, overlapping, cover any range.
#pragma once

#include "base/arena.h"

typedef struct {
  int32_t *least; // row after row, each `count` long; INT32_MAX stands before them
  int32_t count;
} tq_sparse_table;

// Test tq_failed afterwards.
tq_sparse_table tq_sparse_table_build(tq_arena *arena, const int32_t *numbers, int32_t count);

// Lowers each least[i] to the least of ranges[i], with the cache misses overlapping. A range that
// begins at or past its end is empty, and lowers nothing. It overwrites the ranges.
void tq_lower_to_ranges(tq_sparse_table table, tq_range *ranges, int32_t *least, int32_t count);

// The range is not empty.
static inline int32_t tq_range_least(tq_sparse_table table, int32_t begin, int32_t end) {
  TQ_ASSERT(0 <= begin && begin < end && end <= table.count);
  int32_t k = 31 - __builtin_clz((uint32_t)(end - begin));
  const int32_t *row = table.least + (ptrdiff_t)k * table.count;
  return tq_min(row[begin], row[end - (1 << k)]);
}
