#include "mo/path_window.h"

#include "tree/euler.h"

// Each lists the nodes below `stop` down to `low`: climbing from `low`, or descending to it.
static inline tq_move *climb(const tq_tree *tree, tq_move *out, tq_node low, tq_node stop,
                             bool enters, tq_end end) {
  for (tq_range segment; tq_climb(tree, &low, stop, &segment);) {
    *out++ = (tq_move){segment, true, enters, (uint8_t)end};
    TQ_WORK(segment.end - segment.begin);
  }
  return out;
}

static inline tq_move *descend(const tq_tree *tree, tq_move *out, tq_node stop, tq_node low,
                               bool enters, tq_end end) {
  tq_range segments[TQ_MOST_HEAVY_PATHS + 1];
  int32_t count = 0;
  while (tq_climb(tree, &low, stop, &segments[count])) count++;
  while (count-- > 0) {
    *out++ = (tq_move){segments[count], false, enters, (uint8_t)end};
    TQ_WORK(segments[count].end - segments[count].begin);
  }
  return out;
}

TQ_HOT tq_move *move_end(tq_path_window *window, tq_move *out, tq_end end, tq_node b) {
  const tq_tree *tree = window->tree;
  tq_node a = window->ends[end], other = window->ends[!end];
  tq_node turn = tq_lca(tree, a, b), old_lca = window->lca, new_lca = tq_lca(tree, b, other);
  window->ends[end] = b;
  window->lca = new_lca;

  // Two of the three LCAs are equal, and the deepest is the median.
  TQ_ASSERT(turn == old_lca || turn == new_lca || old_lca == new_lca);
  if (old_lca > turn) { // the end passes the median on its way up
    out = climb(tree, out, a, old_lca, false, end);
    out = climb(tree, out, tree->parent[old_lca], tree->parent[turn], true, end);
    return descend(tree, out, turn, b, true, end);
  }
  if (new_lca > turn) { // on its way down
    out = climb(tree, out, a, tree->parent[turn], false, end);
    out = descend(tree, out, turn, tree->parent[new_lca], false, end);
    return descend(tree, out, new_lca, b, true, end);
  }
  out = climb(tree, out, a, turn, false, end);
  return descend(tree, out, turn, b, true, end);
}

void tq_move_window_to(tq_path_window *window, tq_path path) {
  tq_move *out = window->moves;
  if (window->ends[TQ_FRONT] == TQ_NONE) {
    window->ends[TQ_FRONT] = window->ends[TQ_BACK] = window->lca = path.u;
    *out++ = (tq_move){{path.u, path.u + 1}, false, true, TQ_BACK};
  }
  out = move_end(window, out, TQ_FRONT, path.u);
  out = move_end(window, out, TQ_BACK, path.v);
  window->move_count = (int32_t)(out - window->moves);
  TQ_ASSERT(window->move_count <= TQ_COUNT_OF(window->moves));
}

// When the Euler tour that takes the heavy child last enters x; that tour is ours backwards.
//
// The tour takes one edge at a time, so two nodes are no farther apart than their times. Places in
// a preorder promise no such thing, and would make the whole O(n q). With the light children first,
// a small subtree also stands beside the node that it hangs from.
static inline int32_t light_first_time(const tq_tree *tree, tq_node x) {
  return 2 * tree->count - 1 - tq_exit_time(tree, x);
}

tq_point *tq_path_points(tq_arena *arena, const tq_tree *tree, const tq_path *paths,
                         int32_t count) {
  tq_point *points = tq_new(arena, tq_point, count);
  if (!points) return NULL;
  for (int32_t i = 0; i < count; i++)
    points[i] = (tq_point){light_first_time(tree, paths[i].u), light_first_time(tree, paths[i].v)};
  return points;
}

tq_keyed *tq_order_paths(tq_arena *arena, const tq_tree *tree, const tq_path *paths,
                         int32_t count) {
  const tq_point *points = tq_path_points(arena, tree, paths, count);
  return points ? tq_order_points(arena, points, count, 2 * tree->count, TQ_HILBERT_ORDER) : NULL;
}

static inline tq_path turned_if(tq_path path, bool turns) {
  int32_t swap = (path.u ^ path.v) & tq_mask_if(turns);
  return (tq_path){path.u ^ swap, path.v ^ swap};
}

void tq_turn_paths_alike(const tq_tree *tree, tq_path *paths, int32_t count) {
  for (int32_t i = 0; i < count; i++)
    paths[i] = turned_if(paths[i],
                         light_first_time(tree, paths[i].u) > light_first_time(tree, paths[i].v));
}

bool tq_mo_paths(tq_arena *arena, const tq_tree *tree, const tq_path *paths, int32_t count,
                 tq_path_visitor *visit, void *statistic, int64_t *answers) {
  tq_path *turned = tq_new(arena, tq_path, count);
  if (!turned) return false;
  for (int32_t i = 0; i < count; i++) turned[i] = paths[i];
  tq_turn_paths_alike(tree, turned, count);
  const tq_keyed *sorted = tq_order_paths(arena, tree, turned, count);
  bool *reversed = tq_new(arena, bool, count);
  if (!sorted || !reversed) return false;
  // Fetched in loops of their own, the paths' cache misses overlap.
  for (int32_t i = 0; i < count; i++)
    reversed[i] = turned[sorted[i].index].u != paths[sorted[i].index].u;
  tq_path *in_order = turned; // which is no longer needed
  for (int32_t i = 0; i < count; i++) in_order[i] = turned_if(paths[sorted[i].index], reversed[i]);

  tq_path_window window = tq_path_window_new(tree);
  for (int32_t i = 0; i < count; i++) {
    int32_t query = sorted[i].index;
    tq_path path = in_order[i];
    window.reversed = reversed[i];
    TQ_TRACE("query", query);
    tq_move_window_to(&window, path);
    TQ_TRACE("path", query, path.u, path.v, window.lca);
    answers[query] = visit(statistic, &window);
    TQ_TRACE("answer", query, answers[query]);
  }
  return true;
}
