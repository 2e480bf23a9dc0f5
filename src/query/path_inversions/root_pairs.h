// Counts pairs between two paths from the root, offline, in O(1) for each node that an end passes.
//
// Let G(a, b) be the number of pairs x, y with value[x] > value[y], where x is on the path from
// the root to a (the front) and y on the path to b (the back). Moving one end past a node changes
// G by a count on the other end's root path. So moves are first noted down, and then a single
// depth-first sweep, holding the values of its root path, counts each when it reaches that end.
#pragma once

#include "base/sort.h"
#include "mo/statistic.h"
#include "query/path_inversions/ranked.h"

typedef struct {
  tq_node from, to; // either may be TQ_NONE, the empty path
  int32_t slot;
  tq_end end;
} tq_noted_move;

typedef struct {
  const tq_ranked_tree *ranked;
  tq_noted_move *moves;
  tq_keyed *by_other_end;
  int32_t count;
  // By node, filled by the sweep: the inversions of its root path, read upward and read downward.
  int64_t *upward, *downward;
} tq_root_pairs;

// With room for `most_moves`. Test tq_failed afterwards.
tq_root_pairs tq_root_pairs_new(tq_arena *arena, const tq_ranked_tree *ranked, int64_t most_moves);

// Asks for the change in G to be added to a slot, as one end moves and the other rests.
static inline void tq_note_move(tq_root_pairs *pairs, tq_end end, tq_node from, tq_node to,
                                tq_node other, int32_t slot) {
  if (from == to || other == TQ_NONE) return;
  pairs->by_other_end[pairs->count] = (tq_keyed){(uint32_t)other, pairs->count};
  pairs->moves[pairs->count++] = (tq_noted_move){from, to, slot, end};
}

bool tq_sweep_moves(tq_arena *arena, const tq_root_pairs *pairs, int64_t *slots);
