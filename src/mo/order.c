#include "mo/order.h"

static bool order_by_blocks(tq_arena *arena, const tq_point *points, tq_keyed *order, int32_t count,
                            int32_t side) {
  int32_t width = tq_block_width(side, count);
  for (int32_t i = 0; i < count; i++) {
    bool downwards = points[i].x / width % 2;
    order[i] = (tq_keyed){(uint32_t)(downwards ? side - points[i].y : points[i].y), i};
  }
  if (!tq_sort(arena, order, count, tq_bit_width((uint64_t)side))) return false;
  for (int32_t i = 0; i < count; i++) order[i].key = (uint32_t)(points[order[i].index].x / width);
  return tq_sort(arena, order, count, tq_bit_width((uint64_t)(side / width)));
}

// The curve visits the quarters of a square in a U, and each quarter likewise, mirrored so that
// the pieces join. Its mirroring so far is two flags, and a table gives several levels at a time.
enum { SWAPPED = 1, REVERSED = 2, LEVELS_A_STEP = 3, STEP_MASK = (1 << LEVELS_A_STEP) - 1 };

// [mirroring][x][y] holds the distance along the curve, then two bits of the mirroring after.
typedef uint8_t HilbertSteps[4][STEP_MASK + 1][STEP_MASK + 1];

static uint8_t hilbert_step(unsigned mirroring, unsigned x, unsigned y) {
  unsigned distance = 0;
  for (int level = LEVELS_A_STEP - 1; level >= 0; level--) {
    unsigned reversed = mirroring / REVERSED;
    unsigned right = ((mirroring & SWAPPED ? y : x) >> level & 1) ^ reversed;
    unsigned up = ((mirroring & SWAPPED ? x : y) >> level & 1) ^ reversed;
    distance = distance * 4 + (3 * right ^ up);
    if (!up) mirroring ^= SWAPPED | right * REVERSED;
  }
  return (uint8_t)(distance << 2 | mirroring);
}

TQ_HOT uint32_t hilbert_distance(HilbertSteps steps, uint32_t x, uint32_t y, int32_t levels) {
  uint32_t distance = 0, mirroring = 0;
  for (int32_t shift = levels - LEVELS_A_STEP; shift >= 0; shift -= LEVELS_A_STEP) {
    uint32_t step = steps[mirroring][x >> shift & STEP_MASK][y >> shift & STEP_MASK];
    distance = distance << 2 * LEVELS_A_STEP | step >> 2;
    mirroring = step & 3;
  }
  return distance;
}

static bool order_by_hilbert(tq_arena *arena, const tq_point *points, tq_keyed *order,
                             int32_t count, int32_t side) {
  HilbertSteps steps;
  for (unsigned mirroring = 0; mirroring < 4; mirroring++)
    for (unsigned x = 0; x <= STEP_MASK; x++)
      for (unsigned y = 0; y <= STEP_MASK; y++)
        steps[mirroring][x][y] = hilbert_step(mirroring, x, y);

  // A grid with a dozen or more cells for each point orders them as well as a finer one.
  int32_t levels = (tq_bit_width((uint64_t)count) / 2 + 4) / LEVELS_A_STEP * LEVELS_A_STEP;
  uint64_t scale = (UINT64_C(1) << (32 + levels)) / (uint64_t)tq_max(side, 1);
  for (int32_t i = 0; i < count; i++) {
    uint32_t x = (uint32_t)((uint64_t)points[i].x * scale >> 32);
    uint32_t y = (uint32_t)((uint64_t)points[i].y * scale >> 32);
    order[i] = (tq_keyed){hilbert_distance(steps, x, y, levels), i};
  }
  return tq_sort(arena, order, count, 2 * levels);
}

tq_keyed *tq_order_points(tq_arena *arena, const tq_point *points, int32_t count, int32_t side,
                          tq_order order) {
  tq_keyed *sorted = tq_new(arena, tq_keyed, count);
  if (!sorted) return NULL;
  for (int32_t i = 0; i < count; i++)
    TQ_ASSERT(tq_min(points[i].x, points[i].y) >= 0 && tq_max(points[i].x, points[i].y) < side);
  bool done = order == TQ_BLOCK_ORDER ? order_by_blocks(arena, points, sorted, count, side)
                                      : order_by_hilbert(arena, points, sorted, count, side);
  return done ? sorted : NULL;
}
