// Mo's algorithm on paths, with the two ends walking through the tree itself. O(n sqrt q) changes.
//
// To move one end from a to b while the other rests at o, let m be the median of the three: the
// node where their paths meet. The nodes from a to m leave and those from m to b enter, m itself
// excepted. Unlike a window on the Euler tour, this touches nothing that is off both paths, and
// the nodes come in runs of a heavy path with no test for each.
#pragma once

#include "mo/order.h"
#include "mo/statistic.h"
#include "tree/heavy_paths.h"

// A run of nodes that all enter, or all leave, at one end. TQ_FRONT is u's end.
typedef struct {
  tq_span nodes;
  bool upward, enters;
  uint8_t end;
} tq_move;

typedef struct {
  const tq_tree *tree;
  tq_node ends[2]; // TQ_NONE before the first path
  tq_node lca;
  bool reversed;      // tq_mo_walk has swapped this path's ends
  int32_t move_count; // of the latest step
  tq_move moves[2 * (TQ_MOST_RUNS + 2)];
} tq_walk;

static inline tq_walk tq_walk_new(const tq_tree *tree) {
  return (tq_walk){.tree = tree, .ends = {TQ_NONE, TQ_NONE}};
}

// Lists the moves that turn the walk's path into this one.
void tq_walk_to(tq_walk *walk, tq_path path);

// The paths' indices in an order that keeps the walk short; NULL on failure.
tq_keyed *tq_walk_order(tq_arena *arena, const tq_tree *tree, const tq_path *paths, int32_t count);

// Swaps the ends of some paths, so that the walk has only half the square of pairs to cover.
void tq_turn_paths_alike(const tq_tree *tree, tq_path *paths, int32_t count);

// Applies the walk's moves to the statistic, and returns the query's answer.
typedef int64_t tq_walk_visitor(void *statistic, const tq_walk *walk);

bool tq_mo_walk(tq_arena *arena, const tq_tree *tree, const tq_path *paths, int32_t count,
                tq_walk_visitor *visit, void *statistic, int64_t *answers);

TQ_TEMPLATE void tq_apply_moves(const tq_walk *walk, void *statistic, tq_change *apply) {
  for (int32_t i = 0, count = walk->move_count; i < count; i++) {
    tq_span nodes = walk->moves[i].nodes;
    TQ_TRACE("run", walk->moves[i].end, walk->moves[i].upward);
    if (walk->moves[i].enters)
      for (tq_node x = nodes.begin; x < nodes.end; x++) apply(statistic, x, TQ_ENTER);
    else
      for (tq_node x = nodes.begin; x < nodes.end; x++) apply(statistic, x, TQ_LEAVE);
  }
}

TQ_TEMPLATE void tq_apply_moves_in_order(const tq_walk *walk, void *statistic,
                                         tq_change_at *apply) {
  for (int32_t i = 0, count = walk->move_count; i < count; i++) {
    tq_move move = walk->moves[i];
    int32_t step = move.upward ? -1 : 1, change = move.enters ? TQ_ENTER : TQ_LEAVE;
    tq_node x = move.upward ? move.nodes.end - 1 : move.nodes.begin;
    for (int32_t left = move.nodes.end - move.nodes.begin; left > 0; left--, x += step)
      apply(statistic, x, change, (tq_end)move.end);
  }
}
