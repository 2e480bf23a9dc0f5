// The algorithm "hld-scan": heavy-light decomposition with a bucket_tree.h on each long heavy path.
// Short ones, which are nearly all of them, have only their numbers.
//
// This header is generic. Before including it, include a question's summary.h.
#pragma once

#include "query/live/bucket_tree.h"
#include "query/live/live.h"

typedef struct {
  tq_live live;
  int64_t *numbers;  // by node
  BucketTree *trees; // by head / BUCKET, which no two long paths share
} Index;

// NULL if the heavy path is short.
static inline BucketTree *tree_of(const Index *index, tq_node head) {
  const tq_tree *tree = index->live.tree;
  bool is_long = head + BUCKET < tree->count && tree->head[head + BUCKET] == head;
  return is_long ? &index->trees[head >> BUCKET_BITS] : NULL;
}

static int64_t ask(tq_live *live, tq_node u, tq_node v) {
  const Index *index = (Index *)live;
  tq_run runs[TQ_MOST_LIVE_RUNS];
  int32_t count = tq_path_runs(live, u, v, runs);
  Summary whole = empty();
  for (int32_t i = 0; i < count; i++) {
    tq_node begin = runs[i].nodes.begin, end = runs[i].nodes.end, head = live->tree->head[begin];
    const BucketTree *buckets = tree_of(index, head);
    Summary run = buckets ? summarise_buckets(buckets, (tq_span){begin - head, end - head})
                          : scan(index->numbers, begin, end);
    whole = join(whole, runs[i].upward ? reversed(run) : run);
  }
  return answer_of(whole);
}

static void change_path(tq_live *live, tq_node u, tq_node v, int64_t x) {
  const Index *index = (Index *)live;
  tq_run runs[TQ_MOST_LIVE_RUNS];
  int32_t count = tq_path_runs(live, u, v, runs);
  for (int32_t i = 0; i < count; i++) {
    tq_node begin = runs[i].nodes.begin, end = runs[i].nodes.end, head = live->tree->head[begin];
    const BucketTree *buckets = tree_of(index, head);
    if (buckets) change_buckets(buckets, (tq_span){begin - head, end - head}, change_of(x));
    else change_each(index->numbers, begin, end, change_of(x));
  }
}

static void change_node(tq_live *live, tq_node node, bool add, int64_t x) {
  const Index *index = (Index *)live;
  tq_node head = live->tree->head[node];
  const BucketTree *buckets = tree_of(index, head);
  if (buckets) open_bucket(buckets, node - head);
  index->numbers[node] = add ? index->numbers[node] + x : x;
  if (!buckets) return;
  rescan_bucket(buckets, node - head);
  close_leaf(buckets->tree, (node - head) >> BUCKET_BITS);
}

static void *build_hld_scan(tq_arena *arena, const tq_input *input) {
  Index *index =
      tq_live_new(arena, sizeof *index, input, ON_EDGES ? TQ_PATH_WEIGHTS : TQ_PATH_VALUES);
  if (!index) return NULL;
  const tq_tree *tree = index->live.tree;
  index->live.calls = (tq_live_calls){ask, change_path, change_node};
  index->numbers = tq_numbers_by_node(arena, &index->live);
  index->trees = tq_new(arena, BucketTree, tree->count / BUCKET);
  // Rounding up to a power of two at most doubles a long path's length, and cells double it again.
  int32_t most_cells = 4 * tree->count / BUCKET;
  LazyTree room = {tq_new(arena, Summary, most_cells), tq_new(arena, Change, most_cells), 0};
  if (tq_failed(arena)) return NULL;

  for (tq_node head = 0, end; head < tree->count; head = end) {
    end = tq_heavy_path_end(tree->head, tree->count, head);
    BucketTree *buckets = tree_of(index, head);
    if (!buckets) continue;
    int32_t count = (end - head + BUCKET - 1) / BUCKET, cells = 2 * leaves_for(count);
    *buckets =
        (BucketTree){{room.summary, room.pending, cells / 2}, index->numbers + head, end - head};
    room.summary += cells;
    room.pending += cells;
    clear_pending(buckets->tree);
    for (int32_t i = 0; i < end - head; i += BUCKET) rescan_bucket(buckets, i);
    build_above_leaves(buckets->tree, count);
  }
  return index;
}
