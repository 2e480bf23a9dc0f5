#include "base/sort.h"

#include <string.h>

enum { MOST_DIGIT_BITS = 11, MOST_PASSES = 3, FEW_ITEMS = 40 };

static void insertion_sort(tq_keyed *items, int32_t count) {
  for (int32_t i = 1; i < count; i++) {
    tq_keyed item = items[i];
    int32_t place = i;
    for (; place > 0 && items[place - 1].key > item.key; place--) items[place] = items[place - 1];
    items[place] = item;
  }
}

typedef int32_t Histogram[1 << MOST_DIGIT_BITS];

// One reading of the keys serves every pass.
TQ_HOT void count_digits(const tq_keyed *items, int32_t count, int32_t digit_bits, int32_t passes,
                         Histogram *with_digit) {
  uint32_t mask = (1U << digit_bits) - 1;
  for (int32_t pass = 0; pass < passes; pass++)
    memset(with_digit[pass], 0, sizeof(int32_t) << digit_bits);
  for (int32_t i = 0; i < count; i++) {
    uint32_t key = items[i].key;
    with_digit[0][key & mask]++;
    if (passes > 1) with_digit[1][key >> digit_bits & mask]++;
    if (passes > 2) with_digit[2][key >> digit_bits >> digit_bits]++;
  }
}

// `next` starts as that digit's histogram.
TQ_HOT void sort_by_digit(const tq_keyed *from, tq_keyed *to, int32_t count, int32_t shift,
                          int32_t digit_bits, int32_t *next) {
  uint32_t mask = (1U << digit_bits) - 1;
  int32_t placed = 0;
  for (uint32_t digit = 0; digit <= mask; digit++) {
    int32_t with_digit = next[digit];
    next[digit] = placed;
    placed += with_digit;
  }
  // Four find their places before any is stored there (base/look_up.h).
  int32_t i = 0;
  for (; i + 4 <= count; i += 4) {
    uint32_t a = from[i].key, b = from[i + 1].key, c = from[i + 2].key, d = from[i + 3].key;
    int32_t place_a = next[a >> shift & mask]++, place_b = next[b >> shift & mask]++;
    int32_t place_c = next[c >> shift & mask]++, place_d = next[d >> shift & mask]++;
    to[place_a] = from[i];
    to[place_b] = from[i + 1];
    to[place_c] = from[i + 2];
    to[place_d] = from[i + 3];
  }
  for (; i < count; i++) to[next[from[i].key >> shift & mask]++] = from[i];
}

bool tq_sort(tq_arena *arena, tq_keyed *items, int32_t count, int32_t key_bits) {
  for (int32_t i = 0; i < count; i++) TQ_ASSERT((uint64_t)items[i].key >> key_bits == 0);
  if (key_bits == 0) return true;
  if (count <= FEW_ITEMS) {
    insertion_sort(items, count);
    return true;
  }
  tq_mark mark = tq_arena_mark(arena);
  tq_keyed *from = items, *to = tq_new(arena, tq_keyed, count);
  if (tq_failed(arena)) return false;

  int32_t passes = (key_bits + MOST_DIGIT_BITS - 1) / MOST_DIGIT_BITS;
  int32_t digit_bits = (key_bits + passes - 1) / passes;
  Histogram histograms[MOST_PASSES];
  count_digits(items, count, digit_bits, passes, histograms);
  for (int32_t pass = 0; pass < passes; pass++) {
    sort_by_digit(from, to, count, pass * digit_bits, digit_bits, histograms[pass]);
    tq_keyed *sorted = to;
    to = from;
    from = sorted;
  }
  if (from != items) memcpy(items, from, (size_t)count * sizeof *items);
  tq_arena_rewind(arena, mark);
  return true;
}
