#include "mo/window.h"

tq_point *tq_range_points(tq_arena *arena, const tq_range *ranges, int32_t count) {
  tq_point *points = tq_new(arena, tq_point, count);
  if (!points) return NULL;
  for (int32_t i = 0; i < count; i++) points[i] = (tq_point){ranges[i].begin, ranges[i].end};
  return points;
}

void tq_slide_in_order(const tq_range *ranges, const tq_keyed *sorted, int32_t count,
                       tq_slide_visitor *visit, void *statistic, int64_t *answers) {
  // The window starts empty, where the first range does.
  int32_t start = count ? ranges[sorted[0].index].begin : 0;
  tq_slide slide = {.to = {start, start}};
  for (int32_t i = 0; i < count; i++) {
    slide = (tq_slide){.from = slide.to, .to = ranges[sorted[i].index], .query = sorted[i].index};
    TQ_TRACE("query", slide.query);
    answers[slide.query] = visit(statistic, &slide);
    TQ_TRACE("answer", slide.query, answers[slide.query]);
  }
}

bool tq_mo_ranges(tq_arena *arena, const tq_range *ranges, int32_t count, int32_t length,
                  tq_order order, tq_slide_visitor *visit, void *statistic, int64_t *answers) {
  const tq_point *points = tq_range_points(arena, ranges, count);
  const tq_keyed *sorted = points ? tq_order_points(arena, points, count, length + 1, order) : NULL;
  if (sorted) tq_slide_in_order(ranges, sorted, count, visit, statistic, answers);
  return sorted;
}
