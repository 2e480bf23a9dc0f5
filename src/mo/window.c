#include "mo/window.h"

bool tq_mo_ranges(tq_arena *arena, const tq_range *ranges, int32_t count, int32_t length,
                  tq_order order, tq_slide_visitor *visit, void *statistic, int64_t *answers) {
  tq_point *points = tq_new(arena, tq_point, count);
  if (!points) return false;
  for (int32_t i = 0; i < count; i++) points[i] = (tq_point){ranges[i].begin, ranges[i].end};
  const tq_keyed *sorted = tq_order_points(arena, points, count, length + 1, order);
  if (!sorted) return false;

  // The window starts empty, where the first range does.
  int32_t start = count ? ranges[sorted[0].index].begin : 0;
  tq_slide slide = {.to = {start, start}};
  for (int32_t i = 0; i < count; i++) {
    slide = (tq_slide){.from = slide.to, .to = ranges[sorted[i].index], .query = sorted[i].index};
    TQ_TRACE("query", slide.query);
    answers[slide.query] = visit(statistic, &slide);
    TQ_TRACE("answer", slide.query, answers[slide.query]);
  }
  return true;
}
