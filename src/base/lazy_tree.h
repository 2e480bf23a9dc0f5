// A lazy segment tree: summarise a range, or change all of it, in O(log n), with no recursion.
//
// Cell 1 is the root, cell i has the children 2i and 2i + 1, and the leaves come last. A change
// that covers a whole cell stops there: it is in the cell's summary, but only `pending` for the
// cells below. Cell 0 stays empty. Using it for a sibling that is outside the range costs less
// than a branch, which would be a coin toss at every level.
//
// This header is generic. Before including it, define:
//   Summary, with empty() and join(left, right);
//   Change, with no_change(), is_change(change), compose(older, newer) and changed(summary,
//   change); CHANGES_COMMUTE, if their order does not matter;
//   for a trace only, answer_of(summary).
#pragma once

#include "base/basics.h"
#include "base/trace.h"
#include "base/work.h"

typedef struct {
  Summary *summary; // by cell
  Change *pending;
  int32_t leaves; // a power of two; there are twice as many cells
} LazyTree;

static inline int32_t leaves_for(int32_t length) { return 1 << tq_bit_width((uint64_t)length - 1); }

// The sibling of a cell, if it lies on that side; otherwise the empty cell.
static inline int32_t right_sibling(int32_t cell) { return cell & 1 ? 0 : cell + 1; }
static inline int32_t left_sibling(int32_t cell) { return cell & 1 ? cell - 1 : 0; }

static inline void apply(LazyTree tree, int32_t cell, Change change) {
  tree.summary[cell] = changed(tree.summary[cell], change);
  tree.pending[cell] = compose(tree.pending[cell], change);
}

static inline Summary join_children(LazyTree tree, int32_t cell) {
  const Summary *children = tree.summary + (cell << 1);
  return join(children[0], children[1]);
}

static inline void pull_up(LazyTree tree, int32_t cell) {
  tree.summary[cell] = changed(join_children(tree, cell), tree.pending[cell]);
  TQ_WORK(1);
}

// Hands down what is pending above a leaf, from the root.
static inline void push_down_to(const LazyTree *tree, int32_t leaf) {
  for (int32_t height = tq_bit_width((uint64_t)leaf) - 1; height > 0; height--) {
    int32_t cell = leaf >> height;
    Change change = tree->pending[cell];
    if (!is_change(change)) continue;
    for (int32_t child = 2 * cell; child <= 2 * cell + 1; child++) apply(*tree, child, change);
    tree->pending[cell] = no_change();
  }
}

// To build a tree: clear it, fill the first `length` leaves, and build above them.
static inline void clear_pending(LazyTree tree) {
  for (int32_t cell = 0; cell < 2 * tree.leaves; cell++) tree.pending[cell] = no_change();
}

static inline void build_above_leaves(LazyTree tree, int32_t length) {
  TQ_ASSERT(length <= tree.leaves && (tree.leaves & (tree.leaves - 1)) == 0);
  tree.summary[0] = empty();
  for (int32_t cell = tree.leaves + length; cell < 2 * tree.leaves; cell++)
    tree.summary[cell] = empty();
  for (int32_t cell = tree.leaves - 1; cell > 0; cell--) {
    tree.summary[cell] = join_children(tree, cell);
    TQ_TRACE("cell", cell, tree.leaves, answer_of(tree.summary[cell]));
  }
}

// Climbs from two cells of one height until they meet, gathering all that lies between them onto
// `left` and `right`. Nothing is pushed down: a change met on the way applies to all that was
// gathered below it.
static inline Summary gather_between(LazyTree tree, int32_t first, int32_t last, Summary left,
                                     Summary right) {
  TQ_ASSERT(first <= last && tq_bit_width((uint64_t)first) == tq_bit_width((uint64_t)last));
  while (first >> 1 != last >> 1) {
    left = changed(join(left, tree.summary[right_sibling(first)]), tree.pending[first >> 1]);
    right = changed(join(tree.summary[left_sibling(last)], right), tree.pending[last >> 1]);
    first >>= 1;
    last >>= 1;
    TQ_WORK(2);
  }
  Change above = no_change();
  for (int32_t cell = first >> 1; cell > 0; cell >>= 1) above = compose(above, tree.pending[cell]);
  return changed(join(left, right), above);
}

// The same climb, changing all that lies between and mending the summaries on the way.
static inline void change_between(LazyTree tree, int32_t first, int32_t last, Change change) {
  while (first >> 1 != last >> 1) {
    apply(tree, right_sibling(first), change);
    apply(tree, left_sibling(last), change);
    pull_up(tree, first >>= 1);
    pull_up(tree, last >>= 1);
  }
  for (int32_t cell = first >> 1; cell > 0; cell >>= 1) pull_up(tree, cell);
}

// For a range that starts at the first leaf, one climb does the work of those two.
static inline Summary gather_before(LazyTree tree, int32_t last, Summary right) {
  for (; last > 1; last >>= 1) {
    right = changed(join(tree.summary[left_sibling(last)], right), tree.pending[last >> 1]);
    TQ_WORK(1);
  }
  return right;
}

static inline void change_before(LazyTree tree, int32_t last, Change change) {
  for (; last > 1; last >>= 1) {
    apply(tree, left_sibling(last), change);
    pull_up(tree, last >> 1);
  }
}

static inline Summary summarise_range(LazyTree tree, tq_range range) {
  TQ_ASSERT(0 <= range.begin && range.begin < range.end && range.end <= tree.leaves);
  int32_t first = tree.leaves + range.begin, last = tree.leaves + range.end - 1;
  return gather_between(tree, first, last, tree.summary[first],
                        tree.summary[first == last ? 0 : last]);
}

static inline void change_range(LazyTree tree, tq_range range, Change change) {
  TQ_ASSERT(0 <= range.begin && range.begin < range.end && range.end <= tree.leaves);
  int32_t first = tree.leaves + range.begin, last = tree.leaves + range.end - 1;
  if (!CHANGES_COMMUTE) { // a higher change must always be the newer one
    push_down_to(&tree, first);
    push_down_to(&tree, last);
  }
  apply(tree, first, change);
  apply(tree, first == last ? 0 : last, change);
  change_between(tree, first, last, change);
}

// To replace one leaf: open it, write to it, and close it.
static inline Summary *open_leaf(LazyTree tree, int32_t position) {
  push_down_to(&tree, tree.leaves + position);
  return &tree.summary[tree.leaves + position];
}

static inline void close_leaf(LazyTree tree, int32_t position) {
  for (int32_t cell = (tree.leaves + position) >> 1; cell > 0; cell >>= 1) {
    tree.summary[cell] = join_children(tree, cell);
    TQ_TRACE("cell", cell, tree.leaves, answer_of(tree.summary[cell]));
    TQ_WORK(1);
  }
}
