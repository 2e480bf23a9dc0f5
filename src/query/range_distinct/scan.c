// Distinct colours in a range, by counting the positions that are no repeats. O(length).
#include "base/simd.h"
#include "query/range_distinct/repeats.h"

TQ_HOT int64_t count_distinct(const int32_t *previous, tq_range range) {
  tq_i32x4 found = {0};
  int32_t i = range.begin;
  for (; i + 4 <= range.end; i += 4) found -= tq_load4(previous + i) <= range.begin;
  int32_t distinct = tq_sum4(found);
  for (; i < range.end; i++) distinct += previous[i] <= range.begin;
  TQ_WORK(range.end - range.begin);
  return distinct;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  const tq_labels *previous = index;
  for (int32_t i = 0; i < batch->count; i++)
    answers[i] = count_distinct(previous->of, tq_query_range(previous->input, batch, i));
  return true;
}

const tq_algorithm tq_range_distinct_scan = {
    .id = "scan",
    .complexity = "O(n + total range length)",
    .idea = "Counts the first occurrences in each range directly. Best for few or short ranges.",
    .file = __FILE__,
    .build = tq_label_previous,
    .answer = answer,
};
