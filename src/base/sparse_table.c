#include "base/sparse_table.h"

#include "base/simd.h"
#include "base/work.h"

TQ_HOT void join_halves(int32_t *row, const int32_t *left, const int32_t *right, int32_t count) {
  int32_t i = 0;
  for (; i + 4 <= count; i += 4)
    tq_store4(row + i, tq_min4(tq_load4(left + i), tq_load4(right + i)));
  for (; i < count; i++) row[i] = tq_min(left[i], right[i]);
  TQ_WORK(count);
}

tq_sparse_table tq_sparse_table_build(tq_arena *arena, const int32_t *numbers, int32_t count) {
  int32_t rows = tq_bit_width((uint64_t)count);
  tq_sparse_table table = {tq_new(arena, int32_t, 1 + (int64_t)rows * count), count};
  if (tq_failed(arena)) return table;
  *table.least++ = INT32_MAX;
  int32_t *row = memcpy(table.least, numbers, (size_t)count * sizeof *numbers);
  for (int32_t half = 1; 2 * half <= count; half *= 2, row += count)
    join_halves(row + count, row, row + half, count - 2 * half + 1);
  return table;
}

void tq_lower_to_ranges(tq_sparse_table table, tq_range *ranges, int32_t *least, int32_t count) {
  // Each range becomes the two cells that cover it. An empty one gets cell -1, which is INT32_MAX.
  for (int32_t i = 0; i < count; i++) {
    tq_range range = ranges[i];
    int32_t length = range.end - range.begin, empty = (length - 1) >> 31;
    int32_t k = 31 - __builtin_clz((uint32_t)(length & ~empty) | 1), row = k * table.count;
    ranges[i] = (tq_range){(row + range.begin) | empty, (row + range.end - (1 << k)) | empty};
  }
  for (int32_t i = 0; i < count; i++)
    least[i] = tq_min(least[i], tq_min(table.least[ranges[i].begin], table.least[ranges[i].end]));
}
