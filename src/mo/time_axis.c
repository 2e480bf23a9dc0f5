#include "mo/time_axis.h"

// The ends move about 2w/3 for each query, and time sweeps once for each pair of blocks in half of
// the area. With few updates, the width of plain Mo's algorithm is better.
int32_t tq_timed_block_width(double area, int32_t count, int32_t duration) {
  int32_t width = tq_block_width(tq_sqrt((int64_t)area), count);
  while (count > 0 && (double)width * width * width * count < 1.5 * area * duration)
    width += width / 16 + 1;
  return width;
}

static double area_spanned(const tq_point *points, int32_t count) {
  tq_point least = points[0], most = points[0];
  for (int32_t i = 1; i < count; i++) {
    least = (tq_point){tq_min(least.x, points[i].x), tq_min(least.y, points[i].y)};
    most = (tq_point){tq_max(most.x, points[i].x), tq_max(most.y, points[i].y)};
  }
  int32_t across = tq_max(most.x - least.x, most.y - least.y);
  return (double)across * across;
}

tq_keyed *tq_order_in_time(tq_arena *arena, const tq_point *points, const int32_t *time_of,
                           int32_t count, int32_t side) {
  tq_keyed *order = tq_new(arena, tq_keyed, count);
  if (!order || count == 0) return order;
  int32_t width =
      tq_timed_block_width(area_spanned(points, count), count, time_of[count - 1] - time_of[0]);
  int32_t last_block = side / width, bits = tq_bit_width((uint64_t)last_block);
  TQ_TRACE("sorted", false, side, width);

  // The queries come in the order of time, and the sort is stable. Blocks of y go up and down in
  // turn, so that the window never jumps back across the square.
  for (int32_t i = 0; i < count; i++) {
    int32_t block = points[i].y / width;
    order[i] = (tq_keyed){(uint32_t)(points[i].x / width % 2 ? last_block - block : block), i};
    TQ_TRACE("point", i, points[i].x, points[i].y);
    TQ_TRACE("time", i, time_of[i]);
  }
  if (!tq_sort(arena, order, count, bits)) return NULL;
  for (int32_t i = 0; i < count; i++) order[i].key = (uint32_t)(points[order[i].index].x / width);
  if (!tq_sort(arena, order, count, bits)) return NULL;

  // So does time, from one pair of blocks to the next.
  bool backwards = false;
  for (int32_t begin = 0, end = 0; begin < count; begin = end, backwards = !backwards) {
    int32_t block = points[order[begin].index].y / width;
    while (end < count && order[end].key == order[begin].key &&
           points[order[end].index].y / width == block)
      end++;
    for (int32_t i = begin, j = end - 1; backwards && i < j; i++, j--) {
      tq_keyed swapped = order[i];
      order[i] = order[j];
      order[j] = swapped;
    }
  }
  return order;
}

bool tq_mo_ranges_in_time(tq_arena *arena, const tq_range *ranges, const int32_t *time_of,
                          int32_t count, int32_t length, tq_slide_visitor *visit, void *statistic,
                          int64_t *answers) {
  const tq_point *points = tq_range_points(arena, ranges, count);
  const tq_keyed *order = tq_order_in_time(arena, points, time_of, count, length + 1);
  if (order) tq_slide_in_order(ranges, order, count, visit, statistic, answers);
  return order;
}

bool tq_mo_paths_in_time(tq_arena *arena, const tq_tree *tree, tq_path *paths,
                         const int32_t *time_of, int32_t count, tq_timed_path_visitor *visit,
                         void *statistic, int64_t *answers) {
  tq_turn_paths_alike(tree, paths, count);
  const tq_point *points = tq_path_points(arena, tree, paths, count);
  const tq_keyed *order = tq_order_in_time(arena, points, time_of, count, 2 * tree->count);
  if (!order) return false;
  tq_path_window window = tq_path_window_new(tree);
  for (int32_t i = 0; i < count; i++) {
    int32_t query = order[i].index;
    TQ_TRACE("query", query);
    tq_move_window_to(&window, paths[query]);
    TQ_TRACE("path", query, paths[query].u, paths[query].v, window.lca);
    answers[query] = visit(statistic, &window, query);
    TQ_TRACE("answer", query, answers[query]);
  }
  return true;
}
