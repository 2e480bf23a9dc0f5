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
  bool reversed;  // the window goes from v to u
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

// One end of the window passes the time `at`, and goes on by `step` until that would be `stop`.
typedef struct {
  tq_end end;
  int32_t at, stop, step;
} tq_sweep;

// A slide is two sweeps. The end that leads the way has turn 0, so that the two never cross.
static inline tq_sweep tq_sweep_of(tq_slide slide, int32_t turn) {
  tq_end end = (slide.to.end > slide.from.end) == (turn == 0) ? TQ_BACK : TQ_FRONT;
  int32_t from = end == TQ_BACK ? slide.from.end : slide.from.begin;
  int32_t to = end == TQ_BACK ? slide.to.end : slide.to.begin;
  TQ_WORK(__builtin_abs(to - from));
  TQ_TRACE("sweep", end, from, to);
  return to < from ? (tq_sweep){end, from - 1, to - 1, -1} : (tq_sweep){end, from, to, 1};
}

TQ_TEMPLATE void tq_slide_over_tour(tq_euler_window window, void *statistic, tq_change *apply) {
  for (int32_t turn = 0; turn < 2; turn++)
    for (tq_sweep s = tq_sweep_of(window.slide, turn); s.at != s.stop; s.at += s.step) {
      tq_node x = window.tour[s.at];
      apply(statistic, x, tq_toggle(window.next_change, x));
    }
}

// The same, for a statistic that must know which end moved.
TQ_TEMPLATE void tq_slide_over_tour_in_order(tq_euler_window window, void *statistic,
                                             tq_change_at *apply) {
  for (int32_t turn = 0; turn < 2; turn++)
    for (tq_sweep s = tq_sweep_of(window.slide, turn); s.at != s.stop; s.at += s.step) {
      tq_node x = window.tour[s.at];
      apply(statistic, x, tq_toggle(window.next_change, x), s.end);
    }
}
