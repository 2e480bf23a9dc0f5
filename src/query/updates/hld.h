// The algorithm "hld": heavy-light decomposition with a lazy segment tree on each heavy path.
//
// A path is O(log n) segments, each a range of one segment tree, so an operation is O(log^2 n).
//
// This header is generic. Before including it, include a question's summary.h.
#pragma once

#include "base/lazy_tree.h"
#include "base/trace.h"
#include "query/updates/updatable.h"

// Where a segment tree lies among the cells.
typedef struct {
  int32_t first_cell, leaves;
} Place;

typedef struct {
  tq_updatable base;
  Place *place; // by the first node in the tree
  Summary *summary;
  Change *pending;
} Index;

static inline LazyTree tree_at(const Index *index, tq_node top) {
  Place place = index->place[top];
  return (LazyTree){index->summary + place.first_cell, index->pending + place.first_cell,
                    place.leaves};
}

// As it is stored: from the top down.
static inline Summary summarise_segment(tq_updatable *base, tq_segment segment) {
  tq_node top = base->top[segment.nodes.begin];
  return summarise_range(tree_at((Index *)base, top), tq_counted_from(top, segment.nodes));
}

static int64_t ask(tq_updatable *base, tq_node u, tq_node v) {
  tq_segment segments[TQ_MOST_RING_SEGMENTS];
  int32_t count = tq_asked_segments(base, u, v, segments);
  Summary whole = empty();
  for (int32_t i = 0; i < count; i++) {
    Summary segment = summarise_segment(base, segments[i]);
    TQ_TRACE("piece", segments[i].nodes.begin, segments[i].nodes.end - 1, segments[i].upward,
             FIGURES(segment));
    whole = join(whole, segments[i].upward ? reversed(segment) : segment);
    TQ_TRACE("joined", FIGURES(whole));
  }
  return answer_of(whole);
}

static void change_path(tq_updatable *base, tq_node u, tq_node v, int64_t x) {
  tq_segment segments[TQ_MOST_RING_SEGMENTS];
  int32_t count = tq_path_segments(base, u, v, segments);
  for (int32_t i = 0; i < count; i++) {
    tq_node top = base->top[segments[i].nodes.begin];
    TQ_TRACE("piece", segments[i].nodes.begin, segments[i].nodes.end - 1, segments[i].upward,
             FIGURES(summarise_segment(base, segments[i])));
    change_range(tree_at((Index *)base, top), tq_counted_from(top, segments[i].nodes),
                 change_of(x));
    TQ_TRACE("updated", FIGURES(summarise_segment(base, segments[i])));
  }
}

static void change_node(tq_updatable *base, tq_node node, bool add, int64_t x) {
  tq_node top = base->top[node];
  LazyTree tree = tree_at((Index *)base, top);
  Summary *leaf = open_leaf(tree, node - top);
  *leaf = single(add ? number_of(*leaf) + x : x);
  close_leaf(tree, node - top);
  TQ_TRACE("leaf", node, number_of(*leaf), FIGURES(tree.summary[1]));
}

// Returns how many nodes it took.
TQ_HOT int32_t fill_tree(Index *index, tq_node top, const int64_t *numbers) {
  LazyTree tree = tree_at(index, top);
  int32_t length = tq_length_from(&index->base, top);
  clear_pending(tree);
  for (int32_t i = 0; i < length; i++) tree.summary[tree.leaves + i] = single(numbers[top + i]);
  build_above_leaves(tree, length);
  TQ_TRACE("built", top, FIGURES(tree.summary[1]));
  return length;
}

static void *build_hld(tq_arena *arena, const tq_input *input, tq_scope scope) {
  int32_t n = input->graph.vertex_count, cells = 0;
  Index *index = tq_updatable_with_tops(arena, sizeof *index, input, scope);
  Place *place = tq_new(arena, Place, n);
  if (!index || !place) return NULL;
  for (tq_node top = 0, length; top < n; top += length) {
    length = tq_length_from(&index->base, top);
    place[top] = (Place){cells, leaves_for(length)};
    cells += 2 * leaves_for(length);
  }
  index->base.calls = (tq_updatable_calls){ask, change_path, change_node};
  index->place = place;
  index->summary = tq_new(arena, Summary, cells);
  index->pending = tq_new(arena, Change, cells);
  tq_mark mark = tq_arena_mark(arena);
  const int64_t *numbers = tq_numbers_by_node(arena, &index->base);
  if (!numbers) return NULL;
  for (tq_node top = 0; top < n;) top += fill_tree(index, top, numbers);
  tq_arena_rewind(arena, mark);
  return index;
}
