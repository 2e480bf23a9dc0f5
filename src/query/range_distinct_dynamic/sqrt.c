// Distinct colours in a range whose colours change, by blocks of about sqrt n positions.
// O(log^2 n) for an update and O(sqrt n) for a query.
//
// The links (links.h) that lie within a range's whole blocks are counted by a two-dimensional
// Fenwick tree over pairs of blocks. Any other has an end in one of the two partial blocks. Only
// one link starts at a position, and only one ends there, so scanning those blocks finds them.
#include "base/simd.h"
#include "query/range_distinct_dynamic/links.h"

typedef struct {
  int32_t *next, *previous; // by position: the other end of its link; INT32_MAX or -1 for none
  int32_t *grid;            // by the block of `first`, mirrored, and then that of `last`
  int32_t block_bits, side;
} Links;

TQ_HOT void change_link(const Links *links, tq_link_event link) {
  links->next[link.first] = link.change > 0 ? link.last : INT32_MAX;
  links->previous[link.last] = link.change > 0 ? link.first : -1;
  int32_t side = links->side, *grid = links->grid;
  for (int32_t i = side - (link.first >> links->block_bits); i <= side; i += i & -i)
    for (int32_t j = (link.last >> links->block_bits) + 1; j <= side; j += j & -j) {
      grid[(i - 1) * side + j - 1] += link.change;
      TQ_WORK(1);
    }
}

// How many of these numbers are below the bound.
static inline int32_t count_below(const int32_t *numbers, tq_range range, int32_t bound) {
  tq_i32x4 found = {0};
  int32_t i = range.begin;
  for (; i + 4 <= range.end; i += 4) found -= tq_load4(numbers + i) < bound;
  int32_t count = tq_sum4(found);
  for (; i < range.end; i++) count += numbers[i] < bound;
  TQ_WORK(range.end - range.begin);
  return count;
}

TQ_HOT int32_t count_inside(const Links *links, tq_range range) {
  int32_t bits = links->block_bits, side = links->side;
  tq_range blocks = {(range.begin + (1 << bits) - 1) >> bits, range.end >> bits};
  if (blocks.begin >= blocks.end) return count_below(links->next, range, range.end);

  tq_range left = {range.begin, blocks.begin << bits}, right = {blocks.end << bits, range.end};
  // A link from the left part to the right part counts with the left.
  int32_t count = count_below(links->next, left, range.end) + right.end - right.begin -
                  count_below(links->previous, right, left.end);
  for (int32_t i = side - blocks.begin; i > 0; i &= i - 1)
    for (int32_t j = blocks.end; j > 0; j &= j - 1) count += links->grid[(i - 1) * side + j - 1];
  return count;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  tq_link_events events = tq_list_link_events(arena, index, batch, answers);
  if (events.count == 0) return events.list;
  int32_t n = ((tq_recolouring *)index)->input->graph.vertex_count;
  int32_t bits = tq_bit_width((uint64_t)n) / 2 + 1, side = (n >> bits) + 1;
  Links links = {tq_new_filled(arena, n, INT32_MAX), tq_new_filled(arena, n, -1),
                 tq_new_zeroed(arena, int32_t, (int64_t)side * side), bits, side};
  if (tq_failed(arena)) return false;
  for (int32_t i = 0; i < events.count; i++) {
    tq_link_event event = events.list[i];
    if (event.change) change_link(&links, event);
    else answers[event.query] -= count_inside(&links, (tq_range){event.first, event.last + 1});
  }
  return true;
}

const tq_algorithm tq_range_distinct_dynamic_sqrt = {
    .id = "sqrt",
    .complexity = "O(n log² n + q √n)",
    .idea = "Counts the repeats between whole blocks in a grid, and scans the two partial blocks.",
    .file = __FILE__,
    .build = tq_recolouring_build,
    .answer = answer,
};
