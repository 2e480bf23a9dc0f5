// Distinct colours in a range, offline with a bit for each position. O(n cube root n + q), with a
// small constant.
//
// It is the sweep of fenwick.c. No two positions have the same previous position, so the marks fit
// in a bitset, which base/counted_bits.h counts with no loop. The sweep moves a stride at a time,
// so the queries need only be grouped by stride, and the rest of each range is compared directly.
#include "base/counted_bits.h"
#include "query/range_distinct/repeats.h"

enum { STRIDE_BITS = 4, STRIDE = 1 << STRIDE_BITS };

typedef struct {
  uint32_t
      begin_and_rest; // the range's begin, then in STRIDE_BITS how far its end is in its stride
  int32_t index;
} Query;

// A counting sort. Afterwards, the queries of stride s end at group_end[s].
TQ_HOT void group_by_stride(const tq_batch *batch, Query *queries, int32_t *group_end,
                            int32_t strides) {
  const int32_t *begin = batch->u, *end = batch->v, count = batch->count;
  for (int32_t i = 0; i < count; i++) group_end[(end[i] >> STRIDE_BITS) + 1]++;
  for (int32_t s = 1; s < strides; s++) group_end[s] += group_end[s - 1];
  for (int32_t i = 0; i < count; i++)
    queries[group_end[end[i] >> STRIDE_BITS]++] =
        (Query){(uint32_t)(begin[i] << STRIDE_BITS | (end[i] & (STRIDE - 1))), i};
}

typedef struct {
  const tq_labels *previous;
  tq_counted_bits followed; // position p is bit p + 1, once its colour has come again
  int32_t repeats;          // how many those are
} Sweep;

// How many of a stride's first `count` labels are above `least`.
static inline int32_t count_above(const int32_t *labels, int32_t count, int32_t least) {
  uint32_t above = 0;
#pragma GCC unroll 4
  for (int32_t i = 0; i < STRIDE; i += 4) above |= tq_top_bits4(tq_load4(labels + i) > least) << i;
  return __builtin_popcount(above & ((1U << count) - 1));
}

// Answers the queries that end in the stride that starts at `first`, and then sweeps it.
TQ_HOT void take_stride(Sweep *sweep, int32_t first, const Query *query, const Query *end,
                        int64_t *answers) {
  const tq_counted_bits followed = sweep->followed;
  int32_t labels[STRIDE] = {0}, left = sweep->previous->limit - 1 - first;
  if (left >= STRIDE) memcpy(labels, sweep->previous->of + first, sizeof labels);
  else memcpy(labels, sweep->previous->of + first, (size_t)left * sizeof *labels);
  TQ_WORK(STRIDE + end - query);

  for (int32_t swept_repeats = sweep->repeats; query < end; query++) {
    int32_t begin = (int32_t)(query->begin_and_rest >> STRIDE_BITS);
    int32_t rest = (int32_t)(query->begin_and_rest % STRIDE);
    int32_t repeats =
        swept_repeats - tq_bits_below(followed, begin + 1) + count_above(labels, rest, begin);
    answers[query->index] = first + rest - begin - repeats;
  }

  int32_t count = 0; // of the labels that are repeats
  for (int32_t i = 0; i < STRIDE; i++) count += (labels[count] = labels[i]) != 0;
  for (int32_t i = 0; i < count; i++) tq_set_counted_bit(followed, labels[i]);
  sweep->repeats += count;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_labels *previous = index;
  int32_t n = previous->limit - 1, strides = n / STRIDE + 1;
  Sweep sweep = {previous, tq_counted_bits_new(arena, n + 1), 0};
  Query *queries = tq_new(arena, Query, batch->count);
  int32_t *group_end = tq_new_zeroed(arena, int32_t, strides + 1);
  if (!group_end || tq_failed(arena)) return false;
  group_by_stride(batch, queries, group_end, strides);
  for (int32_t s = 0, done = 0; done < batch->count; done = group_end[s++])
    take_stride(&sweep, s * STRIDE, queries + done, queries + group_end[s], answers);
  return true;
}

const tq_algorithm tq_range_distinct_bit_sweep = {
    .id = "bit-sweep",
    .complexity = "O(n ∛n + q)",
    .idea = "Sweeps the ranges by their ends, with a bit for each repeat and prefix sums over the "
            "words.",
    .file = __FILE__,
    .build = tq_label_previous,
    .answer = answer,
};
