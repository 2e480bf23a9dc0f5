// Inversions in a range, by Mo's algorithm on pairs of prefixes, with a second sweep. O(n sqrt q).
//
// Let G(a, b) be the number of positions i < a and j < b with rank[i] > rank[j], and P(a) the
// inversions of the first a positions. The range l .. r - 1 then has
//
//   P(r) - P(l) - (G(l, r) - G(l, l))
//
// inversions. Mo's order takes (a, b) from each query's (l, r) to the next. Moving one of the two
// past a position changes G by a count in the other's prefix. So the moves are only noted down, and
// one sweep, holding the ranks of its prefix, counts each in O(1) for a position. This is
// path_inversions/mo_sweep.c with no tree to climb.
#include "base/compress.h"
#include "base/rank_set.h"
#include "mo/window.h"
#include "query/queries.h"

typedef struct {
  const tq_input *input;
  const int32_t *rank; // all different: of equal values, the earlier has the lower
} Index;

static void *build(tq_arena *arena, const tq_input *input) {
  int32_t n = input->graph.vertex_count;
  Index *index = tq_new(arena, Index, 1);
  tq_ranks ranks = tq_compress(arena, input->values, n, NULL);
  tq_mark mark = tq_arena_mark(arena);
  int32_t *next = tq_new_zeroed(arena, int32_t, ranks.distinct + 1);
  if (tq_failed(arena)) return NULL;
  for (int32_t i = 0; i < n; i++) next[ranks.of[i] + 1]++;
  for (int32_t value = 0; value < ranks.distinct; value++) next[value + 1] += next[value];
  for (int32_t i = 0; i < n; i++) ranks.of[i] = next[ranks.of[i]]++;
  tq_arena_rewind(arena, mark);
  *index = (Index){input, ranks.of};
  return index;
}

typedef struct {
  const int32_t *rank;
  tq_rank_set held;     // the ranks before `swept`
  tq_rank_cells *cells; // by position: those of its rank
  int32_t swept;
  int64_t *inversions; // P, up to `swept`
} Sweep;

TQ_HOT void sweep_to(Sweep *sweep, int32_t end) {
  for (int32_t i = sweep->swept; i < end; i++) {
    int32_t greater = i - tq_members_below(sweep->cells[i]);
    sweep->inversions[i + 1] = sweep->inversions[i] + greater;
    tq_rank_set_insert(sweep->held, sweep->rank[i]);
  }
  TQ_WORK(end - sweep->swept);
  sweep->swept = end;
}

// The change in G as a, or else b, goes from one place to another while the other is at `swept`.
TQ_HOT int64_t count_move(const Sweep *sweep, bool a_moves, int32_t from, int32_t to) {
  const tq_rank_cells *at = sweep->cells + tq_min(from, to), *end = sweep->cells + tq_max(from, to);
  TQ_WORK(1 + end - at);
  int64_t below = 0;
  for (; end - at >= 4; at += 4)
    below += tq_members_below(at[0]) + tq_members_below(at[1]) + tq_members_below(at[2]) +
             tq_members_below(at[3]);
  for (; at < end; at++) below += tq_members_below(*at);
  below *= tq_mask_if(to < from) | 1;
  // A position that b passes pairs with the greater ranks: all but the lower ones and its own.
  int32_t own = tq_min(to, sweep->swept) - tq_min(from, sweep->swept);
  int64_t greater = (int64_t)(to - from) * sweep->swept - below - own;
  return greater + ((below - greater) & tq_mask_if(a_moves));
}

enum { CHUNK = 256 };

// What the moves need is fetched first, and what they find is stored last, so that those cache
// misses overlap.
TQ_HOT void count_moves(Sweep *sweep, const tq_range *stops, const tq_keyed *moves, int32_t count,
                        int64_t *change) {
  int32_t from[CHUNK], to[CHUNK];
  int64_t found[CHUNK];
  for (int32_t i = 0; i < count; i++) {
    const tq_range *stop = stops + moves[i].index / 2;
    int32_t b_moves = tq_mask_if(moves[i].index % 2);
    from[i] = tq_select(b_moves, stop[0].end, stop[0].begin);
    to[i] = tq_select(b_moves, stop[1].end, stop[1].begin);
  }
  for (int32_t i = 0; i < count; i++) {
    sweep_to(sweep, (int32_t)moves[i].key);
    found[i] = count_move(sweep, moves[i].index % 2 == 0, from[i], to[i]);
  }
  for (int32_t i = 0; i < count; i++) change[moves[i].index / 2] += found[i];
}

static bool answer(tq_arena *arena, void *untyped, const tq_batch *batch, int64_t *answers) {
  const Index *index = untyped;
  int32_t n = index->input->graph.vertex_count, count = batch->count;
  const tq_range *ranges = tq_query_ranges(arena, index->input, batch);
  if (!ranges) return false;
  const tq_point *points = tq_range_points(arena, ranges, count);
  const tq_keyed *order = tq_order_points(arena, points, count, n + 1, TQ_HILBERT_ORDER);
  // Turn k goes from stops[k] to stops[k + 1]. Move 2k is that of a, and move 2k + 1 that of b.
  tq_range *stops = tq_new_zeroed(arena, tq_range, count + 1);
  tq_keyed *moves = tq_new(arena, tq_keyed, 2 * (int64_t)count);
  int64_t *change = tq_new_zeroed(arena, int64_t, count); // in G, by turn
  Sweep sweep = {index->rank, tq_rank_set_new(arena, n), tq_new(arena, tq_rank_cells, n), 0,
                 tq_new_zeroed(arena, int64_t, n + 1)};
  if (tq_failed(arena)) return false;

  for (int32_t i = 0; i < n; i++) sweep.cells[i] = tq_cells_of(sweep.held, index->rank[i]);
  for (int32_t turn = 0, move = 0; turn < count; turn++, move += 2) {
    stops[turn + 1] = ranges[order[turn].index];
    moves[move] = (tq_keyed){(uint32_t)stops[turn].end, move};
    moves[move + 1] = (tq_keyed){(uint32_t)stops[turn + 1].begin, move + 1};
  }
  if (!tq_sort(arena, moves, 2 * count, tq_bit_width((uint64_t)n))) return false;
  for (int32_t i = 0; i < 2 * count; i += CHUNK)
    count_moves(&sweep, stops, moves + i, tq_min(CHUNK, 2 * count - i), change);
  sweep_to(&sweep, n);

  int64_t pairs = 0; // G
  for (int32_t turn = 0; turn < count; turn++) {
    int64_t l = stops[turn + 1].begin, r = stops[turn + 1].end;
    pairs += change[turn];
    answers[order[turn].index] =
        sweep.inversions[r] - sweep.inversions[l] - (pairs - l * (l - 1) / 2);
  }
  return true;
}

const tq_algorithm tq_range_inversions_mo_prefixes = {
    .id = "mo-prefixes",
    .complexity = "O(n √q)",
    .idea = "Is mo-sweep for a sequence: with no tree and no equal ranks, a move reads two small "
            "tables.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
