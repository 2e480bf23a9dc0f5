// The largest value on a path, by heavy paths and blocks of the preorder. O(log^2 n) for a query,
// and O(log n) to set one value.
//
// Each node knows the largest value from the start of its block up to it, and from it to the
// block's end. A segment is then two look-ups, and a small segment tree over the whole blocks
// between. Most segments are short and start at a head, so the first figure restarts at heads.
#include "query/updates/updatable.h"

enum { BLOCK_BITS = 4, BLOCK = 1 << BLOCK_BITS };

typedef struct {
  tq_updatable base;
  int64_t *value, *up_to, *onwards; // by node
  int64_t *cells; // block b is cell block_count + b, and cell i has the children 2i and 2i + 1
  int32_t block_count;
} Index;

static inline int64_t largest_in(const Index *index, tq_node first, tq_node last, bool from_head) {
  int32_t begin = (first >> BLOCK_BITS) + 1, end = last >> BLOCK_BITS;
  TQ_WORK(1);
  if (begin > end && !from_head) {
    int64_t largest = index->value[first];
    while (first++ < last) largest = tq_max64(largest, index->value[first]);
    return largest;
  }
  int64_t largest = tq_max64(index->up_to[last], begin > end ? INT64_MIN : index->onwards[first]);
  // A maximum may count a cell twice, so both ends are taken at every level, with no test.
  for (begin += index->block_count, end += index->block_count; begin < end;
       begin = (begin + 1) / 2, end /= 2) {
    largest = tq_max64(largest, tq_max64(index->cells[begin], index->cells[end - 1]));
    TQ_WORK(1);
  }
  return largest;
}

// Of two heavy paths, the one that starts later is not above the other.
static int64_t ask(tq_updatable *base, tq_node u, tq_node v) {
  const tq_tree *tree = base->tree;
  int64_t largest = INT64_MIN;
  tq_node early = tq_min(u, v), late = tq_max(u, v);
  while (tree->head[late] > early) {
    largest = tq_max64(largest, largest_in((Index *)base, tree->head[late], late, true));
    tq_node above = tree->parent[tree->head[late]];
    late = tq_max(early, above);
    early = tq_min(early, above);
  }
  return tq_max64(largest, largest_in((Index *)base, early, late, false));
}

TQ_HOT void rescan(Index *index, int32_t block) {
  const tq_tree *tree = index->base.tree;
  tq_node begin = block << BLOCK_BITS, end = tq_min(begin + BLOCK, tree->count);
  int64_t largest = INT64_MIN;
  for (tq_node x = begin; x < end; x++)
    index->up_to[x] = largest = tq_max64(tree->head[x] == x ? INT64_MIN : largest, index->value[x]);
  largest = INT64_MIN;
  for (tq_node x = end; x-- > begin;)
    index->onwards[x] = largest = tq_max64(largest, index->value[x]);
  index->cells[index->block_count + block] = largest;
}

static inline void pull_up(Index *index, int32_t cell) {
  const int64_t *children = index->cells + (cell << 1);
  index->cells[cell] = tq_max64(children[0], children[1]);
  TQ_WORK(1);
}

static void change_node(tq_updatable *base, tq_node node, bool add, int64_t x) {
  Index *index = (Index *)base;
  index->value[node] = add ? index->value[node] + x : x;
  rescan(index, node >> BLOCK_BITS);
  for (int32_t cell = index->block_count + (node >> BLOCK_BITS); cell >>= 1;) pull_up(index, cell);
}

static void *build(tq_arena *arena, const tq_input *input) {
  int32_t n = input->graph.vertex_count, blocks = (n + BLOCK - 1) / BLOCK;
  Index *index = tq_updatable_new(arena, sizeof *index, input, TQ_PATH_VALUES);
  if (!index) return NULL;
  index->base.calls = (tq_updatable_calls){ask, tq_assign_each, change_node};
  index->value = tq_numbers_by_node(arena, &index->base);
  index->up_to = tq_new(arena, int64_t, n);
  index->onwards = tq_new(arena, int64_t, n);
  index->cells = tq_new(arena, int64_t, 2 * (int64_t)blocks);
  index->block_count = blocks;
  if (tq_failed(arena)) return NULL;
  for (int32_t block = 0; block < blocks; block++) rescan(index, block);
  for (int32_t cell = blocks - 1; cell > 0; cell--) pull_up(index, cell);
  return index;
}

const tq_algorithm tq_path_max_value_hld_blocks = {
    .id = "hld-blocks",
    .complexity = "O(n + q log² n)",
    .idea = "Keeps running maxima within blocks of 16 vertices, and a segment tree over the blocks "
            "only.",
    .file = __FILE__,
    .build = build,
    .answer = tq_updatable_answer,
};
