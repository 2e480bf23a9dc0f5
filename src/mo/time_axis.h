// Mo's algorithm with updates: time is a third axis. O(n sqrt q + q n^(2/3)) changes.
//
// A query is a point (x, y, t), where t counts the updates before it. The window's two ends move
// as ever, and its time moves by applying updates or taking them back. An update of an item that
// is inside the window is that item leaving with one label and entering with another.
//
// The queries are sorted by the block of x, then the block of y, then t. With blocks w wide, the
// ends move O(w) for each query, and time sweeps once for each of the (n / w)^2 pairs of blocks.
// For as many queries and updates as items, the two balance at w = n^(2/3).
#pragma once

#include "mo/path_window.h"
#include "mo/window.h"

// An update. It knows both labels, so that it can be taken back.
typedef struct {
  int32_t item, before, after;
} tq_relabel;

typedef struct {
  int32_t *label; // by item, at the time `now`
  const tq_relabel *updates;
  const int32_t *time_of; // by query
  int32_t now;
} tq_timeline;

// For `count` queries in a square of this area, over a time of `duration` updates.
int32_t tq_timed_block_width(double area, int32_t count, int32_t duration);

// The queries' indices in the order to visit them; NULL on failure. Times never decrease.
tq_keyed *tq_order_in_time(tq_arena *arena, const tq_point *points, const int32_t *time_of,
                           int32_t count, int32_t side);

// A visitor here moves the window and then the time, and returns the query's answer.
typedef int64_t tq_timed_path_visitor(void *statistic, const tq_path_window *window, int32_t query);

// The ranges lie within 0 .. length.
bool tq_mo_ranges_in_time(tq_arena *arena, const tq_range *ranges, const int32_t *time_of,
                          int32_t count, int32_t length, tq_slide_visitor *visit, void *statistic,
                          int64_t *answers);

// It may swap the ends of paths.
bool tq_mo_paths_in_time(tq_arena *arena, const tq_tree *tree, tq_path *paths,
                         const int32_t *time_of, int32_t count, tq_timed_path_visitor *visit,
                         void *statistic, int64_t *answers);

// Whether an item is inside a window.
typedef bool tq_holds(const void *window, int32_t item);

static inline bool tq_range_holds(const void *window, int32_t item) {
  const tq_range *range = window;
  return (uint32_t)(item - range->begin) < (uint32_t)(range->end - range->begin);
}

// The little of a path's window that tells which nodes it holds.
typedef struct {
  const int32_t *size;
  tq_node u, v, lca;
} tq_held_path;

static inline tq_held_path tq_path_in(const tq_path_window *window) {
  return (tq_held_path){window->tree->size, window->ends[0], window->ends[1], window->lca};
}

// But for the LCA, the nodes of a path are those above just one of its ends.
static inline bool tq_path_holds(const void *window, tq_node x) {
  const tq_held_path *path = window;
  uint32_t size = (uint32_t)path->size[x];
  return (((uint32_t)(path->u - x) < size) ^ ((uint32_t)(path->v - x) < size)) | (x == path->lca);
}

// Moves to the time of a query. Here `apply` gets a label, not an item.
//
// Whether an update falls inside the window is a coin toss. So rather than branch, it marks those
// that do in a word, and then applies them.
TQ_TEMPLATE void tq_move_in_time(tq_timeline *timeline, int32_t query, const void *window,
                                 tq_holds *holds, void *statistic, tq_change *apply) {
  int32_t now = timeline->now, then = timeline->time_of[query], *label = timeline->label;
  bool forwards = now < then;
  ptrdiff_t step = forwards ? 1 : -1;
  TQ_WORK(__builtin_abs(then - now));
  timeline->now = then;
  while (now != then) {
    int32_t count = tq_min(64, __builtin_abs(then - now));
    const tq_relabel *first = timeline->updates + now - !forwards;
    uint64_t inside = 0;
    for (int32_t i = 0; i < count; i++) {
      tq_relabel update = first[i * step];
      label[update.item] = forwards ? update.after : update.before;
      inside |= (uint64_t)holds(window, update.item) << i;
      TQ_TRACE("update", now - !forwards + i * step, update.item, forwards, inside >> i & 1);
    }
    for (; inside; inside &= inside - 1) {
      tq_relabel update = first[__builtin_ctzll(inside) * step];
      apply(statistic, forwards ? update.before : update.after, TQ_LEAVE);
      apply(statistic, forwards ? update.after : update.before, TQ_ENTER);
    }
    now += forwards ? count : -count;
  }
}
