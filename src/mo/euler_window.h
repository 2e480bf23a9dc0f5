// Mo's algorithm on paths, by a window over the Euler tour. O(n sqrt q) changes.
//
// The tour lists each node twice. Let u be entered before v. If u is v's ancestor, the window from
// entering u to entering v holds the path's nodes once, and all others twice or never. Otherwise
// the window from leaving u to entering v does, but for the LCA, which is added apart.
//
// So crossing a position toggles its node. The nodes held once stand in the order of the path,
// and a toggle always acts on the end of it that moved.
#pragma once

#include "mo/window.h"
#include "tree/euler.h"
#include "tree/heavy_paths.h"

typedef struct {
  const tq_node *tour;
  int8_t *next_change; // by node: TQ_ENTER, or TQ_LEAVE while it is held once
  tq_slide slide;
  tq_node lca;
  bool lca_apart; // the window leaves the LCA out
  bool reversed;  // the window runs from v to u
} tq_euler_window;

// Applies the window's slide to the statistic, and returns the query's answer.
typedef int64_t tq_euler_visitor(void *statistic, const tq_euler_window *window);

bool tq_mo_euler(tq_arena *arena, const tq_tree *tree, const tq_path *paths, int32_t count,
                 tq_order order, tq_euler_visitor *visit, void *statistic, int64_t *answers);

// Returns whether the node enters or leaves. It has no branch, which would be a coin toss.
static inline int32_t tq_toggle(int8_t *next_change, tq_node x) {
  int8_t change = next_change[x];
  next_change[x] = (int8_t)-change;
  return change;
}

// Toggles the nodes at the positions between two places of one end.
TQ_TEMPLATE void tq_toggle_between(tq_euler_window window, int32_t from, int32_t to,
                                   void *statistic, tq_change *apply) {
  TQ_WORK(__builtin_abs(to - from));
  for (int32_t time = tq_min(from, to), end = tq_max(from, to); time < end; time++) {
    tq_node x = window.tour[time];
    apply(statistic, x, tq_toggle(window.next_change, x));
  }
}

// Toggles commute, so a statistic that ignores order need not mind which way an end moves.
TQ_TEMPLATE void tq_slide_over_tour(tq_euler_window window, void *statistic, tq_change *apply) {
  tq_toggle_between(window, window.slide.from.begin, window.slide.to.begin, statistic, apply);
  tq_toggle_between(window, window.slide.from.end, window.slide.to.end, statistic, apply);
}

// Moves one end of the window a position at a time.
TQ_TEMPLATE void tq_toggle_in_order(tq_euler_window window, int32_t from, int32_t to, tq_end end,
                                    void *statistic, tq_change_at *apply) {
  TQ_WORK(__builtin_abs(to - from));
  for (int32_t step = to < from ? -1 : 1; from != to; from += step) {
    tq_node x = window.tour[tq_min(from, from + step)];
    apply(statistic, x, tq_toggle(window.next_change, x), end);
  }
}

// The end that leads the way goes first, so that the two never cross.
TQ_TEMPLATE void tq_slide_over_tour_in_order(tq_euler_window window, void *statistic,
                                             tq_change_at *apply) {
  tq_span from = window.slide.from, to = window.slide.to;
  bool back_first = to.end > from.end;
  for (int turn = 0; turn < 2; turn++) {
    bool back = back_first == (turn == 0);
    tq_toggle_in_order(window, back ? from.end : from.begin, back ? to.end : to.begin,
                       back ? TQ_BACK : TQ_FRONT, statistic, apply);
  }
}
