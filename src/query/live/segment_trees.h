// Heavy-light decomposition with a lazy segment tree on each heavy path. O(log^2 n) an operation.
//
// A path is O(log n) runs, each a range of one segment tree. Subtrees cut across heavy paths, so
// for them a single segment tree holds all the nodes.
//
// This header is generic. Before including it, define what base/lazy_tree.h needs, and
// single(number) and reversed(summary).
#pragma once

#include "base/lazy_tree.h"
#include "query/live/live.h"

typedef struct {
  int32_t first_cell, leaves;
} Place;

typedef struct {
  tq_live live;
  const tq_node *top; // by node: the first node in its segment tree
  Place *place;       // by top: where that tree lies among the cells
  Summary *summary;
  Change *pending;
} SegmentTrees;

static inline LazyTree tree_at(const SegmentTrees *trees, tq_node top) {
  Place place = trees->place[top];
  return (LazyTree){trees->summary + place.first_cell, trees->pending + place.first_cell,
                    place.leaves};
}

static inline Summary summarise_runs(const SegmentTrees *trees, const tq_run *runs, int32_t count) {
  Summary whole = empty();
  for (int32_t i = 0; i < count; i++) {
    tq_span nodes = runs[i].nodes;
    tq_node top = trees->top[nodes.begin];
    Summary run =
        summarise_range(tree_at(trees, top), (tq_span){nodes.begin - top, nodes.end - top});
    whole = join(whole, runs[i].upward ? reversed(run) : run);
  }
  return whole;
}

static inline void change_runs(SegmentTrees *trees, const tq_run *runs, int32_t count,
                               Change change) {
  for (int32_t i = 0; i < count; i++) {
    tq_span nodes = runs[i].nodes;
    tq_node top = trees->top[nodes.begin];
    change_range(tree_at(trees, top), (tq_span){nodes.begin - top, nodes.end - top}, change);
  }
}

static inline int32_t length_from(const SegmentTrees *trees, tq_node top) {
  return tq_heavy_path_end(trees->top, trees->live.tree->count, top) - top;
}

// Returns how many nodes it took.
TQ_HOT int32_t fill_tree(SegmentTrees *trees, tq_node top, const int64_t *numbers) {
  LazyTree tree = tree_at(trees, top);
  int32_t length = length_from(trees, top);
  clear_pending(tree);
  for (int32_t i = 0; i < length; i++) tree.summary[tree.leaves + i] = single(numbers[top + i]);
  build_above_leaves(tree, length);
  return length;
}

// `size` is that of the caller's index, which starts with a SegmentTrees.
static SegmentTrees *build_trees(tq_arena *arena, size_t size, const tq_input *input,
                                 tq_scope scope) {
  SegmentTrees *trees = tq_live_new(arena, size, input, scope);
  if (!trees) return NULL;
  int32_t n = trees->live.tree->count, cells = 0;
  trees->top =
      scope == TQ_SUBTREE_VALUES ? tq_new_zeroed(arena, tq_node, n) : trees->live.tree->head;
  trees->place = tq_new(arena, Place, n);
  if (tq_failed(arena)) return NULL;
  for (tq_node top = 0, length; top < n; top += length) {
    length = length_from(trees, top);
    trees->place[top] = (Place){cells, leaves_for(length)};
    cells += 2 * leaves_for(length);
  }
  trees->summary = tq_new(arena, Summary, cells);
  trees->pending = tq_new(arena, Change, cells);
  tq_mark mark = tq_arena_mark(arena);
  const int64_t *numbers = tq_numbers_by_node(arena, &trees->live);
  if (!numbers) return NULL;
  for (tq_node top = 0; top < n;) top += fill_tree(trees, top, numbers);
  tq_arena_rewind(arena, mark);
  return trees;
}
