// Distinct colours on a path, online, by uniting bitsets. With c colours, O(n log n) to build and
// O(c / 64) for each of the O(log n) segments of a path.
//
// The nodes are cut into blocks, and a sparse table holds the colours of 2^k blocks in a row. Two
// overlapping rows cover the whole blocks of a segment; the nodes left over go in one by one.
#include "base/bitset.h"
#include "query/choice/costs.h"
#include "query/choice/survey.h"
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
  memset(set, 0, (size_t)index->words * sizeof *set);
  if (level > 0)
    tq_bitset_add(set, row(index, level - 1, block),
                  row(index, level - 1, block + (1 << (level - 1))), index->words);
  else
    insert_nodes(set, index->colour, block << index->block_bits, (block + 1) << index->block_bits);
  TQ_WORK(index->words);
}

void *tq_distinct_bitset_build(tq_arena *arena, const tq_input *input) {
  const tq_tree *tree = input->tree;
  const tq_labels *colours = tq_label_colours(arena, input);
  Index *index = tq_new(arena, Index, 1);
  if (!colours || !index) return NULL;
  int32_t words = tq_bitset_words(colours->limit);
  int32_t block_bits = tq_bitset_block_bits(words), longest_segment = 0;
  for (tq_node x = 0; x < tree->count; x++)
    longest_segment = tq_max(longest_segment, x + 1 - tree->head[x]);
  int32_t levels = tq_bit_width((uint64_t)(longest_segment >> block_bits));
  int32_t block_count = tree->count >> block_bits;
  *index = (Index){input,
                   colours->of,
                   words,
                   block_bits,
                   block_count,
                   .table = tq_new(arena, uint64_t, (int64_t)levels * block_count * words),
                   .united = tq_new_zeroed(arena, uint64_t, words)};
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

// Puts the colours of the segments' whole blocks into the set. False if there are no such blocks.
static inline bool unite_blocks(const Index *index, const tq_segment *segments, int32_t count) {
  bool any = false;
  for (int32_t i = 0; i < count; i++) {
    tq_range blocks = whole_blocks(index, segments[i].nodes);
    if (blocks.begin >= blocks.end) continue;
    int32_t level = tq_bit_width((uint64_t)(blocks.end - blocks.begin) / 2);
    tq_bitset_add(index->united, row(index, level, blocks.begin),
                  row(index, level, blocks.end - (1 << level)), index->words);
    any = true;
    TQ_WORK(index->words);
  }
  return any;
}

// Puts the other nodes in, and returns how many colours were new.
static inline int32_t insert_rest(const Index *index, const tq_segment *segments, int32_t count) {
  int32_t added = 0;
  for (int32_t i = 0; i < count; i++) {
    tq_range nodes = segments[i].nodes, blocks = whole_blocks(index, nodes);
    if (blocks.begin < blocks.end) {
      added +=
          insert_nodes(index->united, index->colour, blocks.end << index->block_bits, nodes.end);
      nodes.end = blocks.begin << index->block_bits;
    }
    added += insert_nodes(index->united, index->colour, nodes.begin, nodes.end);
  }
  return added;
}

int64_t tq_distinct_by_bitset(void *built, tq_path path) {
  const Index *index = built;
  tq_segment segments[TQ_MOST_SEGMENTS];
  int32_t count = tq_split_path(index->input->tree, path, true, segments);
  bool has_blocks = unite_blocks(index, segments, count);
  int32_t distinct = has_blocks ? tq_bitset_count(index->united, index->words) : 0;
  distinct += insert_rest(index, segments, count);

  // Empty the set again. After a short path, few of its words need it.
  if (has_blocks) memset(index->united, 0, (size_t)index->words * sizeof *index->united);
  else
    for (int32_t i = 0; i < count; i++)
      for (tq_node x = segments[i].nodes.begin; x < segments[i].nodes.end; x++)
        index->united[(uint32_t)index->colour[x] / 64] = 0;
  return distinct;
}

int32_t tq_bitset_segment_cost(const tq_input *input) {
  int32_t words = tq_bitset_words(tq_colour_count(input));
  return (1 << tq_bitset_block_bits(words)) +
         (int32_t)(words * TQ_NS_BITSET_WORD / TQ_NS_BITSET_NODE);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  return tq_answer_each_path(((Index *)index)->input, batch, tq_distinct_by_bitset, index, answers);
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
