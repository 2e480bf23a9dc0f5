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
  tq_sparse_table table = {tq_new(arena, int32_t, (int64_t)rows * count), count};
  if (tq_failed(arena)) return table;
  int32_t *row = memcpy(table.least, numbers, (size_t)count * sizeof *numbers);
  for (int32_t half = 1; 2 * half <= count; half *= 2, row += count)
    join_halves(row + count, row, row + half, count - 2 * half + 1);
  return table;
}
