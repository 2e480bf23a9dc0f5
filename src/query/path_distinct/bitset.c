// Distinct colours on a path, online, by uniting bitsets. With c colours, O(n log n) to build and
// O(c / 64) for each of the O(log n) segments of a path.
//
// The nodes are cut into blocks, and a sparse table holds the colours of 2^k blocks in a row. Two
// overlapping rows cover the whole blocks of a segment; the nodes left over go in one by one.
#include "base/bitset.h"
#include "query/path_distinct/online.h"

typedef tq_distinct_bitsets Index;

// The colours of the 2^level blocks from `block` on.
static inline uint64_t *row(const Index *index, int32_t level, int32_t block) {
  return index->table + (size_t)(level * index->block_count + block) * (size_t)index->words;
}

static inline int32_t insert_nodes(uint64_t *set, const int32_t *colour, tq_node begin,
                                   tq_node end) {
  int32_t added = 0;
  for (tq_node x = begin; x < end; x++) added += tq_bitset_insert(set, colour[x]);
  TQ_WORK(end - begin);
  return added;
}

TQ_HOT void fill_row(const Index *index, int32_t level, int32_t block) {
  uint64_t *set = row(index, level, block);
  if (level > 0) {
    tq_bitset_unite(set, row(index, level - 1, block),
                    row(index, level - 1, block + (1 << (level - 1))), index->words);
    return;
  }
  memset(set, 0, (size_t)index->words * sizeof *set);
  insert_nodes(set, index->walker->paths.label, block << index->block_bits,
               (block + 1) << index->block_bits);
}

void *tq_distinct_bitset_build(tq_arena *arena, const tq_input *input) {
  const tq_tree *tree = input->tree;
  tq_walker *walker = tq_distinct_walk_build(arena, input);
  Index *index = tq_new(arena, Index, 1);
  if (tq_failed(arena)) return NULL;
  // A block has about as many nodes as a set has words, so neither kind of work dominates.
  int32_t words = tq_bitset_words(walker->cell_count);
  int32_t block_bits = tq_max(4, tq_bit_width((uint64_t)words) - 2), longest_segment = 0;
  for (tq_node x = 0; x < tree->count; x++)
    longest_segment = tq_max(longest_segment, x + 1 - tree->head[x]);
  int32_t levels = tq_bit_width((uint64_t)(longest_segment >> block_bits));
  int32_t block_count = tree->count >> block_bits;
  *index = (Index){walker,
                   words,
                   block_bits,
                   block_count,
                   .table = tq_new(arena, uint64_t, (int64_t)levels * block_count * words),
                   .united = tq_new(arena, uint64_t, words)};
  if (tq_failed(arena)) return NULL;

  // Only rows within one heavy path are ever asked for.
  for (int32_t level = 0; level < levels; level++)
    for (int32_t block = 0; block + (1 << level) <= block_count; block++) {
      tq_node last = ((block + (1 << level)) << block_bits) - 1;
      if (tree->head[last] <= block << block_bits) fill_row(index, level, block);
    }
  return index;
}

static inline tq_range whole_blocks(const Index *index, tq_range nodes) {
  int32_t bits = index->block_bits;
  return (tq_range){(nodes.begin + (1 << bits) - 1) >> bits, nodes.end >> bits};
}

int64_t tq_distinct_by_bitset(void *built, tq_path path) {
  const Index *index = built;
  tq_segment segments[TQ_MOST_SEGMENTS];
  int32_t segment_count = tq_split_path(index->walker->paths.tree, path, true, segments);

  int32_t length = 0;
  for (int32_t i = 0; i < segment_count; i++)
    length += segments[i].nodes.end - segments[i].nodes.begin;
  if (length < 2 * index->words) return tq_distinct_by_walk(index->walker, path);

  uint64_t *united = index->united;
  bool started = false;
  for (int32_t i = 0; i < segment_count; i++) {
    tq_range blocks = whole_blocks(index, segments[i].nodes);
    if (blocks.begin >= blocks.end) continue;
    int32_t level = 31 - __builtin_clz((unsigned)(blocks.end - blocks.begin));
    const uint64_t *first = row(index, level, blocks.begin);
    if (started) tq_bitset_unite(united, united, first, index->words);
    tq_bitset_unite(united, started ? united : first, row(index, level, blocks.end - (1 << level)),
                    index->words);
    started = true;
    TQ_WORK(index->words);
  }
  if (!started) return tq_distinct_by_walk(index->walker, path);

  const int32_t *colour = index->walker->paths.label;
  int32_t distinct = tq_bitset_count(united, index->words);
  for (int32_t i = 0; i < segment_count; i++) {
    tq_range nodes = segments[i].nodes, blocks = whole_blocks(index, nodes);
    if (blocks.begin < blocks.end) {
      distinct += insert_nodes(united, colour, blocks.end << index->block_bits, nodes.end);
      nodes.end = blocks.begin << index->block_bits;
    }
    distinct += insert_nodes(united, colour, nodes.begin, nodes.end);
  }
  return distinct;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  return tq_answer_each_path(((Index *)index)->walker->input, batch, tq_distinct_by_bitset, index,
                             answers);
}

const tq_algorithm tq_path_distinct_bitset = {
    .id = "bitset",
    .complexity = "O(n log n + q log n · colours / 64)",
    .idea = "Unites precomputed sets of colours for blocks of each heavy path. Needs no query in "
            "advance.",
    .file = __FILE__,
    .build = tq_distinct_bitset_build,
    .answer = answer,
};
