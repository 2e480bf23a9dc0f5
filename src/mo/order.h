// Orders for Mo's algorithm. A query is a point (x, y), going from one to the next costs
// |dx| + |dy|, and either order visits q points of an n by n square for O(n sqrt q).
#pragma once

#include "base/sort.h"

typedef enum {
  // By blocks of x, n / sqrt q wide; within a block by y, up and down in turn.
  TQ_BLOCK_ORDER,
  // Along a Hilbert curve, which needs no block size and gains from any clustering.
  TQ_HILBERT_ORDER,
} tq_order;

typedef struct {
  int32_t x, y;
} tq_point;

static inline int32_t tq_block_width(int32_t side, int32_t count) {
  return side / (tq_sqrt(count) + 1) + 1;
}

// The points' indices in the order to visit them; NULL on failure. Coordinates are below `side`.
tq_keyed *tq_order_points(tq_arena *arena, const tq_point *points, int32_t count, int32_t side,
                          tq_order order);
