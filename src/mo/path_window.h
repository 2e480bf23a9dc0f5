// Mo's algorithm on paths, with the two ends moving through the tree itself. O(n sqrt q) changes.
//
// To move one end from a to b while the other rests at o, let m be the median of the three: the
// node where their paths meet. The nodes from a to m leave and those from m to b enter, m itself
// excepted. Unlike a window on the Euler tour, this touches nothing that is off both paths, and
// the nodes come in segments of a heavy path with no test for each.
#pragma once

#include "mo/order.h"
#include "mo/statistic.h"
#include "tree/heavy_paths.h"

// A segment of a heavy path, whose nodes all enter, or all leave, at one end. TQ_FRONT is u's end.
typedef struct {
  tq_range nodes;
  bool upward, enters;
  uint8_t end;
} tq_move;

typedef struct {
  const tq_tree *tree;
  tq_node ends[2]; // TQ_NONE before the first path
  tq_node lca;
  bool reversed;      // tq_mo_paths has swapped this path's ends
  int32_t move_count; // of the latest step
  tq_move moves[2 * (TQ_MOST_SEGMENTS + 2)];
} tq_path_window;

static inline tq_path_window tq_path_window_new(const tq_tree *tree) {
  return (tq_path_window){.tree = tree, .ends = {TQ_NONE, TQ_NONE}};
}

// Lists the moves that turn the window's path into this one.
void tq_move_window_to(tq_path_window *window, tq_path path);

// Each path as a point below 2n, such that moving the window costs no more than the distance
// between two points. NULL on failure.
tq_point *tq_path_points(tq_arena *arena, const tq_tree *tree, const tq_path *paths, int32_t count);

// The paths' indices in an order that keeps the moves few; NULL on failure.
tq_keyed *tq_order_paths(tq_arena *arena, const tq_tree *tree, const tq_path *paths, int32_t count);

// Swaps the ends of some paths, so that the window has only half the square of pairs to cover.
void tq_turn_paths_alike(const tq_tree *tree, tq_path *paths, int32_t count);

// Applies the window's moves to the statistic, and returns the query's answer.
typedef int64_t tq_path_visitor(void *statistic, const tq_path_window *window);

bool tq_mo_paths(tq_arena *arena, const tq_tree *tree, const tq_path *paths, int32_t count,
                 tq_path_visitor *visit, void *statistic, int64_t *answers);

TQ_TEMPLATE void tq_apply_moves(const tq_path_window *window, void *statistic, tq_change *apply) {
  for (int32_t i = 0, count = window->move_count; i < count; i++) {
    tq_range nodes = window->moves[i].nodes;
    TQ_TRACE("run", window->moves[i].end, window->moves[i].upward);
    if (window->moves[i].enters)
      for (tq_node x = nodes.begin; x < nodes.end; x++) apply(statistic, x, TQ_ENTER);
    else
      for (tq_node x = nodes.begin; x < nodes.end; x++) apply(statistic, x, TQ_LEAVE);
  }
}

TQ_TEMPLATE void tq_apply_moves_in_order(const tq_path_window *window, void *statistic,
                                         tq_change_at *apply) {
  for (int32_t i = 0, count = window->move_count; i < count; i++) {
    tq_move move = window->moves[i];
    int32_t step = move.upward ? -1 : 1, change = move.enters ? TQ_ENTER : TQ_LEAVE;
    tq_node x = move.upward ? move.nodes.end - 1 : move.nodes.begin;
    for (int32_t left = move.nodes.end - move.nodes.begin; left > 0; left--, x += step)
      apply(statistic, x, change, (tq_end)move.end);
  }
}
