// The runs of one colour on a path, from the set of the nodes where runs start. O(log^2 n) an
// operation, amortised.
//
// Take the colours in preorder, and keep each only at the start of its run. A node's colour is
// then that of the nearest start before it, and a segment has one run more than it has starts after
// its first node. Painting a segment removes all its starts and makes at most two, so the removals
// are paid for by what was made before.
#include "base/bit_tree.h"
#include "base/fenwick.h"
#include "query/updates/updatable.h"

typedef struct {
  tq_updatable base;
  int64_t *colour; // by node; right only at a start
  tq_bit_tree starts;
  tq_fenwick counts; // of the starts in each word of 64 nodes
} Index;

// So few words are quicker to count than to look up.
enum { MOST_WORDS_SCANNED = 4 };

// The starts in x's word, up to x itself, moved to the top of the word.
static inline uint64_t starts_up_to(const Index *index, tq_node x) {
  return tq_member_word(&index->starts, x >> 6) << (63 - (x & 63));
}

static inline int64_t colour_at(const Index *index, tq_node x) {
  uint64_t near = starts_up_to(index, x);
  return index->colour[near ? x - __builtin_clzll(near) : tq_previous_member(&index->starts, x)];
}

static inline int32_t count_runs(const Index *index, tq_node first, tq_node last) {
  int32_t runs = 1 + __builtin_popcountll(starts_up_to(index, last)) -
                 __builtin_popcountll(starts_up_to(index, first));
  int32_t begin = first >> 6, end = last >> 6;
  if (end - begin > MOST_WORDS_SCANNED)
    return runs + (int32_t)(tq_fenwick_prefix(index->counts, end) -
                            tq_fenwick_prefix(index->counts, begin));
  for (; begin < end; begin++) runs += __builtin_popcountll(tq_member_word(&index->starts, begin));
  return runs;
}

static int64_t ask(tq_updatable *base, tq_node u, tq_node v) {
  const Index *index = (Index *)base;
  tq_segment segments[TQ_MOST_SEGMENTS];
  int32_t count = tq_split_path(base->tree, (tq_path){u, v}, true, segments), runs = 0;
  int64_t latest = 0;
  for (int32_t i = 0; i < count; i++) {
    tq_node first = segments[i].nodes.begin, last = segments[i].nodes.end - 1;
    int64_t top = colour_at(index, first), bottom = colour_at(index, last);
    runs +=
        count_runs(index, first, last) - (i > 0 && latest == (segments[i].upward ? bottom : top));
    latest = segments[i].upward ? top : bottom;
  }
  return runs;
}

static void set_start(Index *index, tq_node x, bool is_start) {
  if (is_start == starts_up_to(index, x) >> 63) return;
  (is_start ? tq_bit_tree_insert : tq_bit_tree_erase)(&index->starts, x);
  tq_fenwick_add(index->counts, x >> 6, is_start ? 1 : -1);
}

// A heavy path's head is always a start, so that no run is split on account of another path.
TQ_HOT void paint(Index *index, tq_range nodes, int64_t colour) {
  const tq_tree *tree = index->base.tree;
  if (nodes.end < tree->count && tree->head[nodes.end] != nodes.end) {
    index->colour[nodes.end] = colour_at(index, nodes.end);
    set_start(index, nodes.end, index->colour[nodes.end] != colour);
  }
  for (tq_node x; (x = tq_next_member(&index->starts, nodes.begin)) != TQ_NONE && x < nodes.end;)
    set_start(index, x, false);
  index->colour[nodes.begin] = colour;
  bool is_head = tree->head[nodes.begin] == nodes.begin;
  set_start(index, nodes.begin, is_head || colour_at(index, nodes.begin - 1) != colour);
}

static void change_path(tq_updatable *base, tq_node u, tq_node v, int64_t x) {
  tq_segment segments[TQ_MOST_SEGMENTS];
  for (int32_t i = tq_split_path(base->tree, (tq_path){u, v}, true, segments); i-- > 0;)
    paint((Index *)base, segments[i].nodes, x);
}

static void change_node(tq_updatable *base, tq_node node, bool add, int64_t x) {
  (void)add;
  paint((Index *)base, (tq_range){node, node + 1}, x);
}

static void *build(tq_arena *arena, const tq_input *input) {
  const tq_tree *tree = input->tree;
  Index *index = tq_updatable_new(arena, sizeof *index, input, TQ_PATH_COLOURS);
  if (!index) return NULL;
  index->base.calls = (tq_updatable_calls){ask, change_path, change_node};
  index->colour = tq_numbers_by_node(arena, &index->base);
  index->starts = tq_bit_tree_new(arena, tree->count);
  index->counts = tq_fenwick_new(arena, tree->count / 64 + 1);
  if (tq_failed(arena)) return NULL;
  for (tq_node x = 0; x < tree->count; x++)
    if (tree->head[x] == x || index->colour[x] != index->colour[x - 1])
      tq_bit_tree_insert(&index->starts, x);
  for (int32_t word = 0; word < index->counts.length; word++)
    tq_fenwick_add(index->counts, word, __builtin_popcountll(tq_member_word(&index->starts, word)));
  return index;
}

const tq_algorithm tq_path_colour_runs_run_starts = {
    .id = "run-starts",
    .complexity = "O(n log n + q log² n)",
    .idea =
        "Keeps a bit at each vertex where a run starts, so that counting runs is counting bits.",
    .file = __FILE__,
    .build = build,
    .answer = tq_updatable_answer,
};
