// A lazy segment tree whose leaves are buckets of numbers, which are scanned. It has fewer levels
// than one with a leaf for each number, and is small enough to stay in the cache.
//
// A leaf's pending change is one that its numbers have yet to get.
//
// This header is generic. Before including it, include a question's summary.h.
#pragma once

#include "base/lazy_tree.h"

enum { BUCKET_BITS = 4, BUCKET = 1 << BUCKET_BITS };

typedef struct {
  LazyTree tree;
  int64_t *numbers;
  int32_t length;
} BucketTree;

static inline Summary scan(const int64_t *numbers, int32_t begin, int32_t end) {
  Summary summary = empty();
  for (int32_t i = begin; i < end; i++) summary = extended(summary, numbers[i]);
  TQ_WORK(end - begin);
  return summary;
}

static inline void change_each(int64_t *numbers, int32_t begin, int32_t end, Change change) {
  for (int32_t i = begin; i < end; i++) numbers[i] = changed_number(numbers[i], change);
  TQ_WORK(end - begin);
}

static inline int32_t leaf_of(const BucketTree *buckets, int32_t position) {
  return buckets->tree.leaves + (position >> BUCKET_BITS);
}

static inline tq_range bucket_of(const BucketTree *buckets, int32_t position) {
  int32_t begin = position & -BUCKET;
  return (tq_range){begin, tq_min(begin + BUCKET, buckets->length)};
}

// Hands every pending change down to the numbers in a position's bucket.
TQ_HOT void open_bucket(const BucketTree *buckets, int32_t position) {
  int32_t leaf = leaf_of(buckets, position);
  push_down_to(&buckets->tree, leaf);
  if (!is_change(buckets->tree.pending[leaf])) return;
  tq_range bucket = bucket_of(buckets, position);
  change_each(buckets->numbers, bucket.begin, bucket.end, buckets->tree.pending[leaf]);
  buckets->tree.pending[leaf] = no_change();
}

TQ_HOT void rescan_bucket(const BucketTree *buckets, int32_t position) {
  int32_t leaf = leaf_of(buckets, position);
  tq_range bucket = bucket_of(buckets, position);
  Summary stored = scan(buckets->numbers, bucket.begin, bucket.end);
  buckets->tree.summary[leaf] = changed(stored, buckets->tree.pending[leaf]);
}

// Nothing matters below a pending assignment but how many numbers there are. This is the greatest
// height at which both leaves are under one, or -1.
static inline int32_t height_assigned(LazyTree tree, int32_t first, int32_t last) {
  bool over_first = false, over_last = false;
  int32_t height = tq_bit_width((uint64_t)first) - 1;
  for (; height >= 0; height--) {
    over_first |= overwrites(tree.pending[first >> height]);
    over_last |= overwrites(tree.pending[last >> height]);
    if (over_first & over_last) break;
  }
  return height;
}

static inline Summary summarise_buckets(const BucketTree *buckets, tq_range range) {
  LazyTree tree = buckets->tree;
  int32_t first = leaf_of(buckets, range.begin), last = leaf_of(buckets, range.end - 1);
  int32_t assigned = CHANGES_COMMUTE ? -1 : height_assigned(tree, first, last);
  int32_t height = tq_max(assigned, 0), width = BUCKET << height;
  first >>= height;
  last >>= height;
  // The parts of the range in those two cells. If they are one cell, the right part is empty.
  int32_t left_end = tq_min(range.end, (range.begin & -width) + width);
  int32_t right_begin = tq_max(left_end, (range.end - 1) & -width);
  Summary left =
      assigned < 0 ? scan(buckets->numbers, range.begin, left_end) : zeros(left_end - range.begin);
  Summary right = assigned < 0 ? scan(buckets->numbers, right_begin, range.end)
                               : zeros(range.end - right_begin);
  return gather_between(tree, first, last, changed(left, tree.pending[first]),
                        changed(right, tree.pending[last]));
}

// All but one of a path's segments start at the head of a heavy path. Such a prefix has one ragged
// end, where other ranges have two.
static inline Summary summarise_prefix(const BucketTree *buckets, int32_t end) {
  LazyTree tree = buckets->tree;
  int32_t last = leaf_of(buckets, end - 1);
  if (!CHANGES_COMMUTE) {
    // Going down, it can stop at the first assignment.
    Summary before = empty();
    int32_t height = tq_bit_width((uint64_t)last >> 1);
    while (height > 0 && !is_change(tree.pending[last >> height])) {
      before = join(before, tree.summary[left_sibling(last >> --height)]);
      TQ_WORK(1);
    }
    int32_t begin = (end - 1) & -(BUCKET << height);
    Change change = tree.pending[last >> height];
    if (!is_change(change)) return join(before, scan(buckets->numbers, begin, end));
    if (overwrites(change)) return join(before, changed(zeros(end - begin), change));
  }
  Summary ragged = scan(buckets->numbers, (end - 1) & -BUCKET, end);
  return gather_before(tree, last, changed(ragged, tree.pending[last]));
}

static inline void change_prefix(const BucketTree *buckets, int32_t end, Change change) {
  if (!CHANGES_COMMUTE) open_bucket(buckets, end - 1);
  change_each(buckets->numbers, bucket_of(buckets, end - 1).begin, end, change);
  rescan_bucket(buckets, end - 1);
  change_before(buckets->tree, leaf_of(buckets, end - 1), change);
}

static inline void change_buckets(const BucketTree *buckets, tq_range range, Change change) {
  if (!CHANGES_COMMUTE) {
    open_bucket(buckets, range.begin);
    open_bucket(buckets, range.end - 1);
  }
  int32_t left_end = tq_min(range.end, bucket_of(buckets, range.begin).end);
  change_each(buckets->numbers, range.begin, left_end, change);
  rescan_bucket(buckets, range.begin);
  if (left_end < range.end) {
    change_each(buckets->numbers, bucket_of(buckets, range.end - 1).begin, range.end, change);
    rescan_bucket(buckets, range.end - 1);
  }
  change_between(buckets->tree, leaf_of(buckets, range.begin), leaf_of(buckets, range.end - 1),
                 change);
}
