#include "mo/rollback.h"

// Sorts by pivot, then near end, then far end. Pivots and far ends are at most `most`.
static tq_cut_query *sort_cuts(tq_arena *arena, const tq_cut_query *cuts, tq_keyed *by_far_end,
                               int32_t count, int32_t most) {
  tq_cut_query *sorted = tq_new(arena, tq_cut_query, count);
  int32_t bits = tq_bit_width((uint64_t)most);
  if (!sorted || !tq_sort(arena, by_far_end, count, bits)) return NULL;
  for (int32_t i = 0; i < count; i++) {
    tq_cut_query cut = cuts[by_far_end[i].index];
    by_far_end[i].key = 2 * (uint32_t)cut.pivot + cut.near_end;
  }
  if (!tq_sort(arena, by_far_end, count, bits + 1)) return NULL;
  for (int32_t i = 0; i < count; i++) sorted[i] = cuts[by_far_end[i].index];
  return sorted;
}

tq_cut_query *tq_cut_ranges(tq_arena *arena, const tq_range *ranges, int32_t count,
                            int32_t length) {
  tq_cut_query *cuts = tq_new(arena, tq_cut_query, count);
  tq_keyed *far_ends = tq_new(arena, tq_keyed, count);
  if (tq_failed(arena)) return NULL;
  int32_t width = tq_block_width(length, count);
  for (int32_t i = 0; i < count; i++) {
    int32_t next_pivot = (ranges[i].begin + width - 1) / width * width;
    cuts[i] = (tq_cut_query){i, tq_min(next_pivot, ranges[i].end), TQ_FRONT};
    far_ends[i] = (tq_keyed){(uint32_t)ranges[i].end, i};
  }
  return sort_cuts(arena, cuts, far_ends, count, length);
}

// By node: the nearest pivot at or above it, or TQ_NONE. A node becomes a pivot when a climb of
// `width` nodes ends there with no other. Those climbs are disjoint, so pivots are few.
static tq_node *find_pivots(tq_arena *arena, const tq_tree *tree, int32_t width) {
  int32_t *climb = tq_new_filled(arena, tree->count, 1);
  tq_node *pivot = tq_new(arena, tq_node, tree->count);
  if (tq_failed(arena)) return NULL;
  for (tq_node x = tree->count - 1; x > 0; x--)
    if (climb[x] < width) climb[tree->parent[x]] = tq_max(climb[tree->parent[x]], climb[x] + 1);
  for (tq_node x = 0; x < tree->count; x++)
    pivot[x] = climb[x] == width ? x : x > 0 ? pivot[tree->parent[x]] : TQ_NONE;
  return pivot;
}

tq_cut_query *tq_cut_paths(tq_arena *arena, const tq_tree *tree, const tq_path *paths,
                           int32_t count) {
  const tq_node *pivot = find_pivots(arena, tree, tq_block_width(tree->count, count));
  tq_cut_query *cuts = tq_new(arena, tq_cut_query, count);
  tq_keyed *far_ends = tq_new(arena, tq_keyed, count);
  if (tq_failed(arena)) return NULL;
  for (int32_t i = 0; i < count; i++) {
    tq_node u = paths[i].u, v = paths[i].v, lca = tq_lca(tree, u, v);
    // An end's pivot is on the path unless it is above the LCA. If both are, the path is short.
    cuts[i] = pivot[u] >= lca   ? (tq_cut_query){i, pivot[u], TQ_FRONT}
              : pivot[v] >= lca ? (tq_cut_query){i, pivot[v], TQ_BACK}
                                : (tq_cut_query){i, v, TQ_FRONT};
    far_ends[i] = (tq_keyed){(uint32_t)(cuts[i].near_end == TQ_FRONT ? v : u), i};
  }
  return sort_cuts(arena, cuts, far_ends, count, tree->count);
}

bool tq_mo_rollback(tq_arena *arena, const tq_range *ranges, int32_t count, int32_t length,
                    tq_rollback_visitor *visit, void *statistic, int64_t *answers) {
  const tq_cut_query *cuts = tq_cut_ranges(arena, ranges, count, length);
  if (!cuts) return false;
  tq_range held = {0, 0};
  for (int32_t i = 0; i < count; i++) {
    int32_t pivot = cuts[i].pivot;
    tq_range range = ranges[cuts[i].query];
    tq_rollback_step step = {
        .far = {held.end, range.end}, .near = {range.begin, pivot}, cuts[i].query};
    if (pivot != held.begin) {
      step.dropped = held;
      step.far.begin = pivot;
    }
    TQ_ASSERT(step.far.begin <= step.far.end);
    TQ_WORK(1 + step.far.end - step.far.begin); // the visitor counts the near part
    held = (tq_range){pivot, range.end};
    answers[cuts[i].query] = visit(statistic, &step);
  }
  return true;
}
