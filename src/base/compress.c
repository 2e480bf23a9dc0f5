#include "base/compress.h"

#include "base/ranked_bits.h"
#include "base/sort.h"

// The numbers to rank, seen as their distances from the least.
typedef struct {
  const int64_t *numbers;
  const int32_t *place;
  int32_t count;
  int64_t least;
  uint64_t spread; // the largest distance
} Source;

static inline uint64_t distance(Source source, int32_t i) {
  return (uint64_t)source.numbers[i] - (uint64_t)source.least;
}

static inline int32_t place_of(Source source, int32_t i) {
  return source.place ? source.place[i] : i;
}

static int32_t rank_by_bitset(tq_arena *arena, Source source, int32_t *ranks) {
  int32_t word_count = tq_ranked_words((int32_t)source.spread);
  tq_ranked_word *used = tq_new_zeroed(arena, tq_ranked_word, word_count);
  if (!used) return 0;
  for (int32_t i = 0; i < source.count; i++) tq_set_ranked_bit(used, (uint32_t)distance(source, i));
  int32_t distinct = tq_finish_ranking(used, word_count);
  for (int32_t i = 0; i < source.count; i++)
    ranks[place_of(source, i)] = tq_ones_below(used, (uint32_t)distance(source, i));
  return distinct;
}

static int32_t rank_by_sorting(tq_arena *arena, Source source, int32_t *ranks) {
  int32_t count = source.count, bits = tq_bit_width(source.spread);
  tq_keyed *sorted = tq_new(arena, tq_keyed, count);
  if (tq_failed(arena)) return 0;
  for (int32_t i = 0; i < count; i++) sorted[i] = (tq_keyed){(uint32_t)distance(source, i), i};
  if (!tq_sort(arena, sorted, count, tq_min(bits, 32))) return 0;
  if (bits > 32) {
    for (int32_t i = 0; i < count; i++)
      sorted[i].key = (uint32_t)(distance(source, sorted[i].index) >> 32);
    if (!tq_sort(arena, sorted, count, bits - 32)) return 0;
  }

  int32_t rank = 0;
  uint64_t previous = 0;
  for (int32_t i = 0; i < count; i++) {
    uint64_t current = bits > 32 ? distance(source, sorted[i].index) : sorted[i].key;
    rank += current != previous;
    previous = current;
    sorted[i] = (tq_keyed){(uint32_t)rank, place_of(source, sorted[i].index)};
  }
  for (int32_t i = 0; i < count; i++) ranks[sorted[i].index] = (int32_t)sorted[i].key;
  return rank + 1;
}

tq_ranks tq_compress(tq_arena *arena, const int64_t *numbers, int32_t count, const int32_t *place) {
  tq_ranks ranks = {.of = tq_new(arena, int32_t, count)};
  if (tq_failed(arena) || count == 0) return ranks;

  tq_interval all = tq_interval_of(numbers, count);
  Source source = {numbers, place, count, all.least, (uint64_t)all.most - (uint64_t)all.least};
  tq_mark mark = tq_arena_mark(arena);
  ranks.distinct = source.spread < 64 * (uint64_t)count ? rank_by_bitset(arena, source, ranks.of)
                                                        : rank_by_sorting(arena, source, ranks.of);
  tq_arena_rewind(arena, mark);
  return ranks;
}
