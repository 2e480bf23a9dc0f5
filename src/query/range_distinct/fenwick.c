// Distinct colours in a range or subtree, offline with a Fenwick tree. O((n + q) log n).
//
// Sweep the ranges' ends from left to right, marking the label of each position passed. The
// positions of a range that are no repeats are those whose labels are at most its beginning. So
// are the labels of all positions before it, which are taken off again.
#include "base/fenwick.h"
#include "base/sort.h"
#include "query/range_distinct/repeats.h"

TQ_HOT int64_t advance_and_count(tq_fenwick marks, const int32_t *previous, int32_t swept,
                                 tq_range range) {
  for (int32_t i = swept; i < range.end; i++) tq_fenwick_add(marks, previous[i], 1);
  TQ_WORK(1 + range.end - swept);
  return tq_fenwick_prefix(marks, range.begin + 1) - range.begin;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_labels *previous = index;
  tq_fenwick marks = tq_fenwick_new(arena, previous->limit);
  const tq_range *ranges = tq_query_ranges(arena, previous->input, batch);
  tq_keyed *order = tq_new(arena, tq_keyed, batch->count);
  if (!order) return false;
  for (int32_t i = 0; i < batch->count; i++) order[i] = (tq_keyed){(uint32_t)ranges[i].end, i};
  if (!tq_sort(arena, order, batch->count, tq_bit_width((uint64_t)previous->limit))) return false;
  for (int32_t i = 0, swept = 0; i < batch->count; swept = (int32_t)order[i++].key)
    answers[order[i].index] = advance_and_count(marks, previous->of, swept, ranges[order[i].index]);
  return true;
}

const tq_algorithm tq_range_distinct_fenwick = {
    .id = "fenwick",
    .complexity = "O((n + q) log n)",
    .idea = "Sweeps the ranges by their ends, counting first occurrences with a Fenwick tree.",
    .file = __FILE__,
    .build = tq_label_previous,
    .answer = answer,
};
