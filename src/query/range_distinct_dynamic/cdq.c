// Distinct colours in a range whose colours change, by divide and conquer over time (CDQ).
// O((n + q) log(n + q) log n).
//
// A query counts the links (links.h) that came earlier, start no sooner and end no later: three
// conditions. Merge sort the events, which stand in the order of time, by their last positions.
// In a merge, all of the left half is earlier than all of the right, and the merge itself goes by
// last positions. That leaves one condition, for a Fenwick tree over the first positions. Each
// link meets each later query in exactly one merge.
#include "base/fenwick.h"
#include "query/range_distinct_dynamic/links.h"

// Positions are mirrored in `firsts`, so that "no sooner" is a prefix.
TQ_HOT void merge(const tq_link_event *from, tq_link_event *to, tq_range whole, int32_t middle,
                  tq_fenwick firsts, int64_t *answers) {
  int32_t left = whole.begin, right = middle, out = whole.begin, n = firsts.length;
  for (; right < whole.end; to[out++] = from[right++]) {
    for (; left < middle && from[left].last <= from[right].last; to[out++] = from[left++])
      if (from[left].change) tq_fenwick_add(firsts, n - 1 - from[left].first, from[left].change);
    if (!from[right].change)
      answers[from[right].query] -= tq_fenwick_prefix(firsts, n - from[right].first);
  }
  for (int32_t i = whole.begin; i < left; i++)
    if (from[i].change) tq_fenwick_add(firsts, n - 1 - from[i].first, -from[i].change);
  while (left < middle) to[out++] = from[left++];
  TQ_WORK(whole.end - whole.begin);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  tq_link_events events = tq_list_link_events(arena, index, batch, answers);
  if (events.count == 0) return events.list;
  tq_link_event *from = events.list, *to = tq_new(arena, tq_link_event, events.count);
  tq_fenwick firsts = tq_fenwick_new(arena, ((tq_recolouring *)index)->input->graph.vertex_count);
  if (tq_failed(arena)) return false;
  for (int32_t half = 1; half < events.count; half *= 2) {
    for (int32_t begin = 0; begin < events.count; begin += 2 * half) {
      tq_range whole = {begin, tq_min(begin + 2 * half, events.count)};
      merge(from, to, whole, tq_min(begin + half, whole.end), firsts, answers);
    }
    tq_link_event *merged = to;
    to = from;
    from = merged;
  }
  return true;
}

const tq_algorithm tq_range_distinct_dynamic_cdq = {
    .id = "cdq",
    .complexity = "O((n + q) log² n)",
    .idea =
        "Counts the repeats in each range by divide and conquer over time, with a Fenwick tree.",
    .file = __FILE__,
    .build = tq_recolouring_build,
    .answer = answer,
};
