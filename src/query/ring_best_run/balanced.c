// The maximum subarray of edges, with each heavy path in a weight-balanced tree. O(log n) an
// operation.
//
// A node's load is the number of vertices that hang from it, off the heavy path. Each segment tree
// splits by load, not by length, so a leaf of load w out of W is O(log(W / w)) deep. A path enters
// each heavy path at a node whose load includes the whole heavy path before it, so these depths
// telescope to O(log n).
//
// The climbs are those of base/lazy_tree.h, except that a cell's parent has to be looked up.
#include "query/ring_best_run/summary.h"
#include "query/updates/updatable.h"

#include "base/lazy_tree.h"

// Fork i has the sibling cells 2i and 2i + 1. A root has a fork to itself, whose parent is 0.
typedef struct {
  int32_t parent; // a cell
  tq_node end;    // of the nodes under it
} Fork;

typedef struct {
  tq_updatable base;
  LazyTree cells; // of all the heavy paths
  Fork *forks;
  int32_t *leaf; // by node
} Index;

static inline int32_t parent_of(const Index *index, int32_t cell) {
  TQ_WORK(1);
  return index->forks[cell >> 1].parent;
}

static inline Change pending_above(const Index *index, int32_t cell) {
  Change above = no_change();
  while ((cell = parent_of(index, cell))) above = compose(above, index->cells.pending[cell]);
  return above;
}

// Works out the parent's summary again, and returns the parent.
static inline int32_t mend_parent(const Index *index, int32_t cell) {
  int32_t parent = parent_of(index, cell);
  index->cells.summary[parent] =
      changed(join_children(index->cells, cell >> 1), index->cells.pending[parent]);
  return parent;
}

TQ_HOT void mend_above(const Index *index, int32_t cell) {
  while (parent_of(index, cell)) cell = mend_parent(index, cell);
}

static inline Summary summarise_segment(const Index *index, tq_range segment) {
  LazyTree cells = index->cells;
  int32_t first = index->leaf[segment.begin], last = index->leaf[segment.end - 1];
  Summary left = cells.summary[first], right = cells.summary[first == last ? 0 : last];
  while (index->forks[first >> 1].end < segment.end) {
    left = join(left, cells.summary[right_sibling(first)]);
    first = parent_of(index, first);
    left = changed(left, cells.pending[first]);
  }
  while (last >> 1 != first >> 1) {
    right = join(cells.summary[left_sibling(last)], right);
    last = parent_of(index, last);
    right = changed(right, cells.pending[last]);
  }
  return changed(join(left, right), pending_above(index, first));
}

static inline void flip_segment(const Index *index, tq_range segment) {
  int32_t first = index->leaf[segment.begin], last = index->leaf[segment.end - 1];
  apply(index->cells, first, true);
  apply(index->cells, first == last ? 0 : last, true);
  for (; index->forks[first >> 1].end < segment.end; first = mend_parent(index, first))
    apply(index->cells, right_sibling(first), true);
  for (; last >> 1 != first >> 1; last = mend_parent(index, last))
    apply(index->cells, left_sibling(last), true);
  mend_above(index, first);
}

static int64_t ask(tq_updatable *base, tq_node u, tq_node v) {
  tq_segment segments[TQ_MOST_RING_SEGMENTS];
  int32_t count = tq_path_segments(base, u, v, segments);
  Summary whole = empty();
  for (int32_t i = 0; i < count; i++) {
    Summary segment = summarise_segment((Index *)base, segments[i].nodes);
    whole = join(whole, segments[i].upward ? reversed(segment) : segment);
  }
  return answer_of(whole);
}

static void flip_path(tq_updatable *base, tq_node u, tq_node v, int64_t x) {
  (void)x;
  tq_segment segments[TQ_MOST_RING_SEGMENTS];
  int32_t count = tq_path_segments(base, u, v, segments);
  for (int32_t i = 0; i < count; i++) flip_segment((Index *)base, segments[i].nodes);
}

static void set_weight(tq_updatable *base, tq_node node, bool add, int64_t weight) {
  (void)add;
  const Index *index = (Index *)base;
  int32_t leaf = index->leaf[node];
  index->cells.summary[leaf] = single(changed_number(weight, pending_above(index, leaf)));
  mend_above(index, leaf);
}

// The first node of the right half. Sizes fall along a heavy path by each node's load.
static tq_node split_by_load(const tq_tree *tree, tq_range nodes, tq_node path_end) {
  int32_t beyond = nodes.end < path_end ? tree->size[nodes.end] : 0;
  int32_t halfway = (tree->size[nodes.begin] + beyond) / 2;
  tq_node low = nodes.begin + 1, high = nodes.end - 1;
  while (low < high) {
    tq_node middle = (low + high) / 2;
    if (tree->size[middle] <= halfway) high = middle;
    else low = middle + 1;
  }
  return low;
}

// A heavy path takes a fork for each of its nodes, parents first. Returns where the path ends.
TQ_HOT tq_node build_path(Index *index, tq_node head, const int64_t *weights, tq_range *under) {
  const tq_tree *tree = index->base.tree;
  tq_node end = head + tq_length_from(&index->base, head);
  int32_t root = 2 * (head + 1), free_cell = root + 2;
  index->forks[root / 2] = (Fork){0, end};
  under[root] = (tq_range){head, end};
  for (int32_t cell = root; cell < free_cell; cell += cell == root ? 2 : 1) {
    tq_range nodes = under[cell];
    if (nodes.end - nodes.begin == 1) {
      index->leaf[nodes.begin] = cell;
      index->cells.summary[cell] = single(weights[nodes.begin]);
      continue;
    }
    tq_node split = split_by_load(tree, nodes, end);
    index->forks[free_cell / 2] = (Fork){cell, nodes.end};
    under[free_cell++] = (tq_range){nodes.begin, split};
    under[free_cell++] = (tq_range){split, nodes.end};
  }
  for (int32_t cell = free_cell - 2; cell > root; cell -= 2) mend_parent(index, cell);
  return end;
}

static void *build(tq_arena *arena, const tq_input *input) {
  Index *index = tq_updatable_new(arena, sizeof *index, input, TQ_PATH_WEIGHTS);
  if (!index) return NULL;
  int32_t n = input->graph.vertex_count, cell_count = 2 * (n + 1);
  index->base.calls = (tq_updatable_calls){ask, flip_path, set_weight};
  index->cells.summary = tq_new(arena, Summary, cell_count);
  index->cells.pending = tq_new_zeroed(arena, Change, cell_count);
  index->forks = tq_new(arena, Fork, n + 1);
  index->leaf = tq_new(arena, int32_t, n);
  tq_mark mark = tq_arena_mark(arena);
  tq_range *under = tq_new(arena, tq_range, cell_count);
  const int64_t *weights = tq_numbers_by_node(arena, &index->base);
  if (tq_failed(arena)) return NULL;
  index->cells.summary[0] = empty();
  for (tq_node head = 0; head < n;) head = build_path(index, head, weights, under);
  tq_arena_rewind(arena, mark);
  return index;
}

const tq_algorithm tq_ring_best_run_balanced = {
    .id = "balanced",
    .complexity = "O(n + q log n)",
    .idea = "Shapes the tree on each heavy path by the vertices that hang from it, so the depths "
            "along a path add up to O(log n).",
    .file = __FILE__,
    .build = build,
    .answer = tq_updatable_answer,
};
