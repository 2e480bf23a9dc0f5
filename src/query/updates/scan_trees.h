// Heavy-light decomposition with a bucket_tree.h on each long heavy path. Short ones, which are
// nearly all of them, have only their numbers. O(log^2 n) an operation.
//
// This header is generic. Before including it, include a question's summary.h.
#pragma once

#include "query/updates/bucket_tree.h"
#include "query/updates/updatable.h"

typedef struct {
  tq_updatable base;
  int64_t *numbers;  // by node
  BucketTree *trees; // by top / BUCKET, which no two long paths share
} ScanTrees;

// NULL if the heavy path is short.
static inline BucketTree *tree_at(const ScanTrees *index, tq_node top) {
  BucketTree *buckets = &index->trees[top >> BUCKET_BITS];
  return buckets->numbers == index->numbers + top ? buckets : NULL;
}

static inline Summary summarise_segments(const ScanTrees *index, const tq_segment *segments,
                                         int32_t count) {
  Summary whole = empty();
  for (int32_t i = 0; i < count; i++) {
    tq_range nodes = segments[i].nodes;
    tq_node top = tq_top_of(&index->base, segments[i]);
    const BucketTree *buckets = tree_at(index, top);
    Summary segment = !buckets ? scan(index->numbers, nodes.begin, nodes.end)
                      : nodes.begin == top
                          ? summarise_prefix(buckets, nodes.end - top)
                          : summarise_buckets(buckets, tq_counted_from(top, nodes));
    whole = join(whole, segments[i].upward ? reversed(segment) : segment);
  }
  return whole;
}

static inline void change_segments(const ScanTrees *index, const tq_segment *segments,
                                   int32_t count, Change change) {
  for (int32_t i = 0; i < count; i++) {
    tq_range nodes = segments[i].nodes;
    tq_node top = tq_top_of(&index->base, segments[i]);
    const BucketTree *buckets = tree_at(index, top);
    if (!buckets) change_each(index->numbers, nodes.begin, nodes.end, change);
    else if (nodes.begin == top) change_prefix(buckets, nodes.end - top, change);
    else change_buckets(buckets, tq_counted_from(top, nodes), change);
  }
}

// To replace one number: open it, write to it, and close it.
static inline int64_t *open_number(const ScanTrees *index, tq_node node) {
  tq_node top = index->base.top[node];
  const BucketTree *buckets = tree_at(index, top);
  if (buckets) open_bucket(buckets, node - top);
  return &index->numbers[node];
}

static inline void close_number(const ScanTrees *index, tq_node node) {
  tq_node top = index->base.top[node];
  const BucketTree *buckets = tree_at(index, top);
  if (!buckets) return;
  rescan_bucket(buckets, node - top);
  close_leaf(buckets->tree, (node - top) >> BUCKET_BITS);
}

// `size` is that of the caller's index, which starts with a ScanTrees.
static ScanTrees *build_scan_trees(tq_arena *arena, size_t size, const tq_input *input,
                                   tq_scope scope) {
  ScanTrees *index = tq_updatable_with_tops(arena, size, input, scope);
  if (!index) return NULL;
  int32_t n = input->graph.vertex_count;
  index->numbers = tq_numbers_by_node(arena, &index->base);
  index->trees = tq_new_zeroed(arena, BucketTree, n / BUCKET + 1);
  // Rounding up to a power of two at most doubles a long path's length, and cells double it again.
  int32_t most_cells = 4 * n / BUCKET;
  LazyTree room = {tq_new(arena, Summary, most_cells), tq_new(arena, Change, most_cells), 0};
  if (tq_failed(arena)) return NULL;

  for (tq_node top = 0, length; top < n; top += length) {
    length = tq_length_from(&index->base, top);
    if (length <= BUCKET) continue;
    BucketTree *buckets = &index->trees[top >> BUCKET_BITS];
    int32_t count = (length + BUCKET - 1) / BUCKET, cells = 2 * leaves_for(count);
    *buckets = (BucketTree){{room.summary, room.pending, cells / 2}, index->numbers + top, length};
    room.summary += cells;
    room.pending += cells;
    clear_pending(buckets->tree);
    for (int32_t i = 0; i < length; i += BUCKET) rescan_bucket(buckets, i);
    build_above_leaves(buckets->tree, count);
  }
  return index;
}
