// Mo's algorithm on an array: slide one window from range to range. O(n sqrt q) changes.
#pragma once

#include "base/work.h"
#include "mo/order.h"
#include "mo/statistic.h"

// One move of the window.
typedef struct {
  tq_range from, to;
  int32_t query;
} tq_slide;

// Applies the slide to the statistic, and returns the query's answer.
typedef int64_t tq_slide_visitor(void *statistic, const tq_slide *slide);

// The ranges lie within 0 .. length.
bool tq_mo_ranges(tq_arena *arena, const tq_range *ranges, int32_t count, int32_t length,
                  tq_order order, tq_slide_visitor *visit, void *statistic, int64_t *answers);

// Its two halves, for other orders: each range as a point (NULL on failure), and the visits.
tq_point *tq_range_points(tq_arena *arena, const tq_range *ranges, int32_t count);
void tq_slide_in_order(const tq_range *ranges, const tq_keyed *sorted, int32_t count,
                       tq_slide_visitor *visit, void *statistic, int64_t *answers);

// The window grows before it shrinks, so that nothing leaves which is not in it.
TQ_TEMPLATE void tq_slide_window(tq_slide slide, void *statistic, tq_change *apply) {
  TQ_ASSERT(slide.from.begin <= slide.from.end && slide.to.begin <= slide.to.end);
  int32_t begin = slide.from.begin, end = slide.from.end;
  TQ_WORK(__builtin_abs(slide.to.begin - begin) + __builtin_abs(slide.to.end - end));
  while (begin > slide.to.begin) apply(statistic, --begin, TQ_ENTER);
  while (end < slide.to.end) apply(statistic, end++, TQ_ENTER);
  while (begin < slide.to.begin) apply(statistic, begin++, TQ_LEAVE);
  while (end > slide.to.end) apply(statistic, --end, TQ_LEAVE);
}
