// The best run of edges, with each heavy path in a weight-balanced tree. O(log n) an operation.
//
// A node's load is the number of vertices that hang from it, off the heavy path. Each segment tree
// splits by load, not by length, so a leaf of load w out of W is O(log(W / w)) deep. A path enters
// each heavy path at a node whose load includes the whole heavy path before it, so these depths
// telescope to O(log n).
#include "query/live/live.h"
#include "query/ring_best_run/summary.h"

// The load halves at least every second level, and a range has two edges to open cells along.
enum { MOST_DEPTH = 2 * TQ_MOST_HEAVY_PATHS, MOST_CELLS = 2 * MOST_DEPTH };

// Cells are in preorder: the left child is next, and the right one follows all the left one's.
typedef struct {
  Summary summary;
  tq_span nodes;
  int32_t right;
  bool pending; // a flip that the children have yet to get
} Cell;

typedef struct {
  tq_live live;
  Cell *cells; // a heavy path's tree starts at twice its head
} Index;

static inline void flip(Cell *cell, bool flips) {
  cell->summary = changed(cell->summary, flips);
  cell->pending ^= flips;
}

static inline void pull_up(Cell *cells, int32_t at) {
  cells[at].summary = join(cells[at + 1].summary, cells[cells[at].right].summary);
}

// The cells that make up a range, left to right, and those above them, parents first.
typedef struct {
  int32_t inside[MOST_CELLS], above[MOST_CELLS];
  int32_t inside_count, above_count;
} Cover;

// Pushes flips down on the way.
TQ_HOT void find_cover(const Index *index, tq_span range, Cover *cover) {
  Cell *cells = index->cells;
  int32_t waiting[MOST_DEPTH + 1], waiting_count = 1, inside_count = 0, above_count = 0;
  waiting[0] = 2 * index->live.tree->head[range.begin];
  while (waiting_count > 0) {
    int32_t at = waiting[--waiting_count];
    while (cells[at].nodes.begin < range.begin || range.end < cells[at].nodes.end) {
      int32_t left = at + 1, right = cells[at].right;
      flip(&cells[left], cells[at].pending);
      flip(&cells[right], cells[at].pending);
      cells[at].pending = false;
      cover->above[above_count++] = at;
      tq_node split = cells[left].nodes.end;
      waiting[waiting_count] = right;
      waiting_count += (range.begin < split) & (split < range.end);
      at = range.begin < split ? left : right;
      TQ_WORK(1);
    }
    cover->inside[inside_count++] = at;
  }
  cover->inside_count = inside_count;
  cover->above_count = above_count;
}

TQ_HOT void mend_above(Cell *cells, const Cover *cover) {
  for (int32_t i = cover->above_count - 1; i >= 0; i--) pull_up(cells, cover->above[i]);
}

static int64_t ask(tq_live *live, tq_node u, tq_node v) {
  const Index *index = (Index *)live;
  tq_run runs[TQ_MOST_LIVE_RUNS];
  int32_t count = tq_path_runs(live, u, v, runs);
  Summary whole = empty();
  for (int32_t i = 0; i < count; i++) {
    Cover cover;
    find_cover(index, runs[i].nodes, &cover);
    Summary run = empty();
    for (int32_t k = 0; k < cover.inside_count; k++)
      run = join(run, index->cells[cover.inside[k]].summary);
    whole = join(whole, runs[i].upward ? reversed(run) : run);
  }
  return answer_of(whole);
}

static void flip_path(tq_live *live, tq_node u, tq_node v, int64_t x) {
  (void)x;
  Index *index = (Index *)live;
  tq_run runs[TQ_MOST_LIVE_RUNS];
  int32_t count = tq_path_runs(live, u, v, runs);
  for (int32_t i = 0; i < count; i++) {
    Cover cover;
    find_cover(index, runs[i].nodes, &cover);
    for (int32_t k = 0; k < cover.inside_count; k++) flip(&index->cells[cover.inside[k]], true);
    mend_above(index->cells, &cover);
  }
}

static void set_weight(tq_live *live, tq_node node, bool add, int64_t weight) {
  (void)add;
  Index *index = (Index *)live;
  Cover cover;
  find_cover(index, (tq_span){node, node + 1}, &cover);
  index->cells[cover.inside[0]].summary = single(weight);
  mend_above(index->cells, &cover);
}

// The first node of the right half. Sizes fall along a heavy path by each node's load.
static tq_node split_by_load(const tq_tree *tree, tq_span nodes, tq_node path_end) {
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

// Returns the end of the heavy path.
TQ_HOT tq_node build_path(Index *index, tq_node head, const int64_t *weights) {
  const tq_tree *tree = index->live.tree;
  Cell *cells = index->cells;
  tq_node end = tq_heavy_path_end(tree->head, tree->count, head);
  int32_t root = 2 * head, last = 2 * end - 2;
  cells[root].nodes = (tq_span){head, end};
  for (int32_t at = root; at <= last; at++) {
    tq_span nodes = cells[at].nodes;
    if (nodes.end - nodes.begin == 1) continue;
    tq_node split = split_by_load(tree, nodes, end);
    cells[at].right = at + 2 * (split - nodes.begin);
    cells[at + 1].nodes = (tq_span){nodes.begin, split};
    cells[cells[at].right].nodes = (tq_span){split, nodes.end};
  }
  for (int32_t at = last; at >= root; at--) {
    if (cells[at].right) pull_up(cells, at);
    else cells[at].summary = single(weights[cells[at].nodes.begin]);
  }
  return end;
}

static void *build(tq_arena *arena, const tq_input *input) {
  Index *index = tq_live_new(arena, sizeof *index, input, TQ_PATH_WEIGHTS);
  if (!index) return NULL;
  int32_t n = input->graph.vertex_count;
  index->live.calls = (tq_live_calls){ask, flip_path, set_weight};
  index->cells = tq_new_zeroed(arena, Cell, 2 * (int64_t)n);
  tq_mark mark = tq_arena_mark(arena);
  const int64_t *weights = tq_numbers_by_node(arena, &index->live);
  if (!weights) return NULL;
  for (tq_node head = 0; head < n;) head = build_path(index, head, weights);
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
    .answer = tq_live_answer,
};
