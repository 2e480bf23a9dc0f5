// The traced copy of tq_order_points. It records both orders, so that a reader can compare them.
#include "base/trace.h"
#include "mo/order.h"

tq_keyed *traced_tq_order_points(tq_arena *arena, const tq_point *points, int32_t count,
                                 int32_t side, tq_order order) {
  tq_keyed *by_blocks = tq_order_points(arena, points, count, side, TQ_BLOCK_ORDER);
  tq_keyed *by_hilbert = tq_order_points(arena, points, count, side, TQ_HILBERT_ORDER);
  if (!by_blocks || !by_hilbert) return NULL;
  for (int32_t i = 0; i < count; i++) TQ_RECORD("point", i, points[i].x, points[i].y);
  for (int32_t i = 0; i < count; i++) TQ_RECORD("turn", i, by_blocks[i].index, by_hilbert[i].index);
  TQ_RECORD("sorted", order == TQ_HILBERT_ORDER, side, tq_block_width(side, count));
  return order == TQ_BLOCK_ORDER ? by_blocks : by_hilbert;
}
