// The squared gaps of a path whose ends move: a double-ended queue for each colour. O(1) to change.
#pragma once

#include "mo/statistic.h"
#include "query/path_gaps/gaps.h"

typedef struct {
  tq_node towards[2]; // the next node of the same colour towards each end, or TQ_NONE
} tq_queue_links;

typedef struct {
  const int32_t *colour; // by node
  const int64_t *value;  // by node
  tq_queue_links *links; // by node
  tq_queue_links *tips;  // by colour: its node nearest each end
  tq_wide *sum;          // by colour
  tq_wide total;
} tq_colour_queues;

// Empty. Test tq_failed afterwards.
static inline tq_colour_queues tq_colour_queues_new(tq_arena *arena,
                                                    const tq_coloured_values *nodes) {
  const tq_labels *colours = nodes->colours;
  return (tq_colour_queues){
      .colour = colours->of,
      .value = nodes->value,
      .links = tq_new(arena, tq_queue_links, colours->input->tree->count),
      .tips = (tq_queue_links *)tq_new_filled(arena, 2 * (int64_t)colours->limit, TQ_NONE),
      .sum = tq_new_zeroed(arena, tq_wide, colours->limit)};
}

// A tq_change_at.
static inline void tq_colour_queues_change(void *statistic, tq_node x, int32_t change, tq_end end) {
  tq_colour_queues *queues = statistic;
  int32_t colour = queues->colour[x];
  tq_node *tip = queues->tips[colour].towards, inner;
  if (change == TQ_ENTER) {
    inner = queues->links[x].towards[!end] = tip[end];
    tip[end] = x;
    if (inner == TQ_NONE) tip[!end] = x;
    else queues->links[inner].towards[end] = x;
  } else {
    TQ_ASSERT(tip[end] == x); // nodes leave only at the ends
    inner = tip[end] = tip[!end] == x ? TQ_NONE : queues->links[x].towards[!end];
    if (inner == TQ_NONE) tip[!end] = TQ_NONE;
  }
  if (inner == TQ_NONE) return;
  tq_wide gap = tq_squared_gap(queues->value[x], queues->value[inner]);
  if (change == TQ_LEAVE) gap = -gap;
  queues->sum[colour] += gap;
  queues->total += gap;
}

static inline int64_t tq_gaps_without(const tq_colour_queues *queues, tq_node lca) {
  return tq_gaps_answer(queues->total - queues->sum[queues->colour[lca]]);
}
