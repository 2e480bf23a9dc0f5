// Distinct colours in a range or subtree, offline with a bit for each position.
// O(n cube root n + q), with a small constant.
//
// It is the sweep of fenwick.c. No two positions have the same previous position, so the marks
// fit in a bitset, and only its 64-bit words need prefix sums. Those are few enough for a shallow
// tree in which a count takes three loads and no loop.
#include "base/rank_counts.h"
#include "query/range_distinct/repeats.h"

typedef struct {
  const int32_t *previous;
  uint64_t *repeated; // bit p is set if position p has been followed by its colour
  tq_rank_counts by_word;
  int32_t swept, repeats;
} Sweep;

static inline int64_t advance_and_count(Sweep *sweep, tq_range range) {
  TQ_WORK(1 + range.end - sweep->swept);
  for (int32_t i = sweep->swept; i < range.end; i++) {
    int32_t label = sweep->previous[i], is_repeat = label > 0, position = label - is_repeat;
    sweep->repeated[position >> 6] |= (uint64_t)is_repeat << (position & 63);
    tq_rank_counts_add(sweep->by_word, position >> 6, is_repeat);
    sweep->repeats += is_repeat;
  }
  sweep->swept = range.end;
  uint64_t before_in_word =
      sweep->repeated[range.begin >> 6] & ((UINT64_C(1) << (range.begin & 63)) - 1);
  int32_t before =
      tq_ranks_below(sweep->by_word, range.begin >> 6) + __builtin_popcountll(before_in_word);
  return range.end - range.begin - (sweep->repeats - before);
}

enum { CHUNK = 128 };

// The ranges are fetched first, so that their cache misses overlap.
TQ_HOT void answer_chunk(Sweep *kept, const tq_input *input, const tq_batch *batch,
                         const tq_keyed *order, int32_t count, int64_t *answers) {
  Sweep sweep = *kept; // a copy can stay in registers
  tq_range ranges[CHUNK];
  for (int32_t i = 0; i < count; i++)
    ranges[i] =
        (tq_range){tq_query_range(input, batch, order[i].index).begin, (int32_t)order[i].key};
  for (int32_t i = 0; i < count; i++)
    answers[order[i].index] = advance_and_count(&sweep, ranges[i]);
  *kept = sweep;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_labels *previous = index;
  int32_t words = previous->limit / 64 + 1;
  Sweep sweep = {.previous = previous->of,
                 .repeated = tq_new_zeroed(arena, uint64_t, words),
                 .by_word = tq_rank_counts_new(arena, words)};
  const tq_keyed *order = tq_sort_by_end(arena, previous->input, batch);
  if (!order) return false;
  for (int32_t i = 0; i < batch->count; i += CHUNK)
    answer_chunk(&sweep, previous->input, batch, order + i, tq_min(CHUNK, batch->count - i),
                 answers);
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
