// Prefix sums with additions, like a Fenwick tree but with eight children to a node.
//
// Each cell holds the sum of its earlier siblings, so a prefix is one cell from each level. An
// addition goes to the later siblings on each level, all at once with SIMD. Both are O(log n), with
// a third of a Fenwick tree's levels and no branch that depends on the position.
#pragma once

#include "base/arena.h"
#include "base/look_up.h"
#include "base/simd.h"
#include "base/work.h"

#include <string.h>

enum { TQ_PREFIX_BITS = 3, TQ_PREFIX_CHILDREN = 1 << TQ_PREFIX_BITS, TQ_MOST_PREFIX_LEVELS = 8 };
enum { TQ_CACHED_PREFIX_LEVELS = 5 }; // the top ones, of up to 256 KiB, need no fetching
_Static_assert(TQ_MOST_ITEMS < 1 << TQ_PREFIX_BITS * TQ_MOST_PREFIX_LEVELS, "a cell for each");

typedef struct {
  int32_t level_count;
  int64_t *levels[TQ_MOST_PREFIX_LEVELS];
} tq_prefix_tree;

// All zeros, for the positions 0 .. length. Test tq_failed afterwards. To start from other
// numbers, write the sum of the positions below i to levels[0][i].
static inline tq_prefix_tree tq_prefix_tree_new(tq_arena *arena, int32_t length) {
  tq_prefix_tree tree = {0};
  do {
    int64_t *cells = tq_new_zeroed(arena, int64_t, length + 2 * TQ_PREFIX_CHILDREN);
    // Siblings then fill one cache line.
    if (cells) cells += -(uintptr_t)cells / sizeof *cells % TQ_PREFIX_CHILDREN;
    tree.levels[tree.level_count++] = cells;
    length >>= TQ_PREFIX_BITS;
  } while (length > 0);
  return tree;
}

// The sum of the positions below `end`, less the sum of those below `begin`. Above the level where
// the two meet, their cells would cancel.
static inline int64_t tq_prefix_tree_between(const tq_prefix_tree *tree, int32_t begin,
                                             int32_t end) {
  int64_t sum = 0;
  for (int64_t *const *level = tree->levels; begin != end; level++) {
    sum += (*level)[end] - (*level)[begin];
    begin >>= TQ_PREFIX_BITS;
    end >>= TQ_PREFIX_BITS;
    TQ_WORK(2);
  }
  return sum;
}

// The sum of two such differences. It goes through all levels, which is quicker than guessing
// where two pairs will meet.
static inline int64_t tq_prefix_tree_both(const tq_prefix_tree *tree, tq_range a, tq_range b) {
  int64_t sum = 0;
  for (int64_t *const *level = tree->levels; level < tree->levels + tree->level_count; level++) {
    sum += (*level)[a.end] - (*level)[a.begin] + (*level)[b.end] - (*level)[b.begin];
    a = (tq_range){a.begin >> TQ_PREFIX_BITS, a.end >> TQ_PREFIX_BITS};
    b = (tq_range){b.begin >> TQ_PREFIX_BITS, b.end >> TQ_PREFIX_BITS};
    TQ_WORK(4);
  }
  return sum;
}

// Brings the cells at both ends of some ranges into the cache, so that their misses overlap.
static inline void tq_prefix_tree_fetch(const tq_prefix_tree *tree, const tq_range *ranges,
                                        int32_t count) {
  for (int32_t level = 0; level + TQ_CACHED_PREFIX_LEVELS < tree->level_count; level++) {
    const int64_t *cells = tree->levels[level];
    int32_t shift = level * TQ_PREFIX_BITS;
    int32_t read = 0;
    for (int32_t i = 0; i < count; i++)
      read ^= tq_touch(&cells[ranges[i].begin >> shift]) ^ tq_touch(&cells[ranges[i].end >> shift]);
    tq_keep_touched(read);
  }
}

static inline void tq_add_masked(int64_t *cells, const int64_t *masks, int64_t amount) {
  tq_i64x2 two, mask;
  memcpy(&two, cells, sizeof two);
  memcpy(&mask, masks, sizeof mask);
  two += mask & amount;
  memcpy(cells, &two, sizeof two);
}

static inline void tq_add_to_later_siblings(int64_t *level, int32_t cell, int64_t amount) {
  static const int64_t STEP[] = {0, 0, 0, 0, 0, 0, 0, 0, -1, -1, -1, -1, -1, -1, -1};
  int32_t child = cell & (TQ_PREFIX_CHILDREN - 1);
  int64_t *siblings = level + cell - child;
  const int64_t *later = STEP + TQ_PREFIX_CHILDREN - 1 - child;
  tq_add_masked(siblings, later, amount);
  tq_add_masked(siblings + 2, later + 2, amount);
  tq_add_masked(siblings + 4, later + 4, amount);
  tq_add_masked(siblings + 6, later + 6, amount);
  TQ_WORK(1);
}

static inline void tq_prefix_tree_add(const tq_prefix_tree *tree, int32_t position,
                                      int64_t amount) {
  int32_t level_count = tree->level_count;
  for (int32_t level = 0; level < level_count; level++, position >>= TQ_PREFIX_BITS)
    tq_add_to_later_siblings(tree->levels[level], position, amount);
}

// Takes an amount from one position and adds it to another. These too cancel once they meet.
static inline void tq_prefix_tree_move(const tq_prefix_tree *tree, int32_t from, int32_t to,
                                       int64_t amount) {
  for (int64_t *const *level = tree->levels; from != to; level++) {
    tq_add_to_later_siblings(*level, from, -amount);
    tq_add_to_later_siblings(*level, to, amount);
    from >>= TQ_PREFIX_BITS;
    to >>= TQ_PREFIX_BITS;
  }
}
