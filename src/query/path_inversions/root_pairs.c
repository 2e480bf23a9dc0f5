#include "query/path_inversions/root_pairs.h"

#include "base/rank_counts.h"

tq_root_pairs tq_root_pairs_new(tq_arena *arena, const tq_ranked_tree *ranked, int64_t most_moves) {
  return (tq_root_pairs){.ranked = ranked,
                         .moves = tq_new(arena, tq_noted_move, most_moves),
                         .by_other_end = tq_new(arena, tq_keyed, most_moves),
                         .upward = tq_new(arena, int64_t, ranked->tree->count),
                         .downward = tq_new(arena, int64_t, ranked->tree->count)};
}

// Sums, over the nodes below `stop` down to `low`, how many held ranks are below rank + `shift`.
static inline int64_t sum_below(const tq_ranked_tree *ranked, tq_rank_counts held, tq_node stop,
                                tq_node low, int32_t shift) {
  const int32_t *rank = ranked->rank;
  int64_t sum = 0;
  for (tq_range segment; tq_climb(ranked->tree, &low, stop, &segment);) {
    for (tq_node x = segment.begin; x < segment.end; x++)
      sum += tq_ranks_below(held, rank[x] + shift);
    TQ_WORK(segment.end - segment.begin);
  }
  return sum;
}

TQ_HOT int64_t count_move(const tq_ranked_tree *ranked, const tq_rank_counts *held,
                          int64_t held_count, tq_noted_move move) {
  const tq_tree *tree = ranked->tree;
  bool from_empty = move.from == TQ_NONE, to_empty = move.to == TQ_NONE,
       at_back = move.end == TQ_BACK;
  tq_node turn = from_empty || to_empty ? TQ_NONE : tq_lca(tree, move.from, move.to);
  int64_t below = sum_below(ranked, *held, turn, move.to, at_back) -
                  sum_below(ranked, *held, turn, move.from, at_back);
  if (!at_back) return below;
  // A node at the back pairs with the greater values: all but those up to its own.
  int32_t gained =
      (to_empty ? -1 : tree->depth[move.to]) - (from_empty ? -1 : tree->depth[move.from]);
  return gained * held_count - below;
}

// Changes the held root path from that of x - 1 to that of x.
TQ_HOT void step_to(const tq_root_pairs *pairs, const tq_rank_counts *held, tq_node x) {
  const tq_tree *tree = pairs->ranked->tree;
  const int32_t *rank = pairs->ranked->rank;
  tq_node parent = tree->parent[x];
  for (tq_node left = x - 1; left != parent; left = tree->parent[left])
    tq_rank_counts_add(*held, rank[left], -1);
  int32_t smaller = tq_ranks_below(*held, rank[x]),
          greater = tree->depth[x] - tq_ranks_below(*held, rank[x] + 1);
  pairs->upward[x] = smaller + (x ? pairs->upward[parent] : 0);
  pairs->downward[x] = greater + (x ? pairs->downward[parent] : 0);
  tq_rank_counts_add(*held, rank[x], 1);
}

bool tq_sweep_moves(tq_arena *arena, const tq_root_pairs *pairs, int64_t *slots) {
  const tq_tree *tree = pairs->ranked->tree;
  tq_rank_counts held = tq_rank_counts_new(arena, pairs->ranked->limit);
  if (tq_failed(arena) ||
      !tq_sort(arena, pairs->by_other_end, pairs->count, tq_bit_width((uint64_t)tree->count)))
    return false;
  const tq_keyed *next = pairs->by_other_end, *end = next + pairs->count;
  for (tq_node x = 0; x < tree->count; x++) {
    step_to(pairs, &held, x);
    for (; next < end && next->key == (uint32_t)x; next++) {
      tq_noted_move move = pairs->moves[next->index];
      slots[move.slot] += count_move(pairs->ranked, &held, tree->depth[x] + 1, move);
    }
  }
  return true;
}
