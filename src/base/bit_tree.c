#include "base/bit_tree.h"

#include "base/work.h"

static inline uint64_t bit_of(int32_t number) { return UINT64_C(1) << (number & 63); }

tq_bit_tree tq_bit_tree_new(tq_arena *arena, int32_t limit) {
  tq_bit_tree set = {0};
  do {
    limit >>= 6;
    set.levels[set.level_count++] = tq_new_zeroed(arena, uint64_t, limit + 1);
  } while (limit > 0);
  return set;
}

void tq_bit_tree_insert(const tq_bit_tree *set, int32_t number) {
  for (int32_t level = 0; level < set->level_count; level++, number >>= 6) {
    uint64_t before = set->levels[level][number >> 6];
    set->levels[level][number >> 6] = before | bit_of(number);
    if (before) break;
  }
  TQ_WORK(1);
}

void tq_bit_tree_erase(const tq_bit_tree *set, int32_t number) {
  for (int32_t level = 0; level < set->level_count; level++, number >>= 6)
    if (set->levels[level][number >> 6] &= ~bit_of(number)) break;
  TQ_WORK(1);
}

TQ_TEMPLATE int32_t search(const tq_bit_tree *set, int32_t number, bool upwards) {
  TQ_WORK(1);
  for (int32_t level = 0; level < set->level_count; level++, number >>= 6) {
    uint64_t below = bit_of(number) - 1;
    uint64_t word = set->levels[level][number >> 6] & (upwards ? ~below << 1 : below);
    if (!word) continue;
    for (number >>= 6;; word = set->levels[--level][number]) {
      number = number << 6 | (upwards ? __builtin_ctzll(word) : 63 - __builtin_clzll(word));
      if (level == 0) return number;
    }
  }
  return TQ_NONE;
}

int32_t tq_next_member(const tq_bit_tree *set, int32_t number) { return search(set, number, true); }

int32_t tq_previous_member(const tq_bit_tree *set, int32_t number) {
  return search(set, number, false);
}
