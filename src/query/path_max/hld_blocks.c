// The heaviest edge on a path, by heavy paths and nested blocks of the preorder. O(log^2 n) an
// operation.
//
// Eight nodes make a block, eight blocks make one of the next level, and so on. Each entry of a
// level knows the maximum of those before it in its block, and of those after it. So a segment
// takes one look-up at each end on each level. Most segments start at the head of a heavy path, so
// the first figure starts afresh at heads, and they need only their lower end.
//
// A new weight seldom changes its block's maximum, and then the higher levels are left alone. A
// whole block is flipped by a flag, which applies to all that is read below it.
#include "query/path_max/summary.h"

enum { BLOCK_BITS = 3, BLOCK = 1 << BLOCK_BITS, LEAST_LEVELS = 3, MOST_LEVELS = 9 };
_Static_assert(TQ_MOST_ITEMS <= 1 << BLOCK_BITS * (MOST_LEVELS - 1), "the top level has one entry");

typedef struct {
  Summary own; // from the entry's last head on, if it has one
  Summary before, after;
} Entry;

typedef struct {
  Entry *entries;
  Change *flipped; // by entry: the entries below it have yet to be
  bool *has_head;  // by entry
} Level;

typedef struct {
  tq_updatable base;
  Level levels[MOST_LEVELS], *highest;
  bool ever_flipped;
} Index;

static inline int32_t block_of(int32_t entry) { return entry >> BLOCK_BITS; }

// What was read within an entry's block, as the level above sees it.
static inline Summary flipped_by(const Index *index, const Level *level, int32_t entry,
                                 Summary of) {
  return index->ever_flipped ? changed(of, level[1].flipped[block_of(entry)]) : of;
}

static inline Change flips_above(const Index *index, const Level *level, int32_t entry) {
  Change flip = no_change();
  while (index->ever_flipped && level++ < index->highest)
    flip ^= level->flipped[entry >>= BLOCK_BITS];
  return flip;
}

// Entry -1 is empty. Reading it costs less than a branch.
static inline const Entry *entry_if(bool counts, const Level *level, int32_t i) {
  return level->entries + (i | tq_mask_if(!counts));
}

// Most such segments end within the first levels, so it takes those without asking.
static inline Summary summarise_from_head(const Index *index, tq_node first, tq_node last) {
  const Level *level = index->levels;
  Summary right = level->entries[last].own;
#pragma GCC unroll 3
  for (int32_t i = 0; i < LEAST_LEVELS; i++, level++, first >>= BLOCK_BITS, last >>= BLOCK_BITS)
    right =
        flipped_by(index, level, last, join(entry_if(first != last, level, last)->before, right));
  for (; first != last; level++, first >>= BLOCK_BITS, last >>= BLOCK_BITS) {
    right = flipped_by(index, level, last, join(level->entries[last].before, right));
    TQ_WORK(1);
  }
  TQ_WORK(1);
  return index->ever_flipped ? changed(right, flips_above(index, level, last)) : right;
}

static inline Summary summarise(const Index *index, tq_node first, tq_node last) {
  const Level *level = index->levels;
  Summary left = level->entries[first].own, right = level->entries[last].own;
  for (; block_of(first) != block_of(last); level++, first >>= BLOCK_BITS, last >>= BLOCK_BITS) {
    left = flipped_by(index, level, first, join(left, level->entries[first].after));
    right = flipped_by(index, level, last, join(level->entries[last].before, right));
    TQ_WORK(2);
  }
  while (++first < last) left = join(left, level->entries[first].own);
  return changed(join(left, right), flips_above(index, level, last));
}

// Of two heavy paths, the one that starts later is not above the other.
TQ_HOT Summary summarise_in_tree(const Index *index, tq_node u, tq_node v) {
  const tq_node *head = index->base.tree->head, *parent = index->base.tree->parent;
  Summary whole = empty();
  tq_node early = tq_min(u, v), late = tq_max(u, v);
  while (head[late] > early) {
    whole = join(whole, summarise_from_head(index, head[late], late));
    tq_node above = parent[head[late]];
    late = tq_max(early, above);
    early = tq_min(early, above);
  }
  return early == late ? whole : join(whole, summarise(index, early + 1, late));
}

static int64_t ask(tq_updatable *base, tq_node u, tq_node v) {
  const Index *index = (Index *)base;
  tq_path path = {u, v};
  if (!base->ring || !tq_crosses_ring(base->ring, &path))
    return answer_of(summarise_in_tree(index, u, v));
  Summary across = join(summarise_in_tree(index, path.u, base->ring->far), summarise(index, 0, 0));
  return answer_of(join(across, summarise_in_tree(index, 0, path.v)));
}

// Mends a block's running maxima, and its own entry on the level above. True if that changed.
TQ_HOT bool rescan(const Level *level, int32_t block) {
  Entry *entries = level->entries + (block << BLOCK_BITS), *above = level[1].entries + block;
  const bool *has_head = level->has_head + (block << BLOCK_BITS);
  static const tq_pair CUT[] = {{0, 0}, {-INFINITY, -INFINITY}}; // added, to start afresh
  Summary before = empty(), after = empty();
#pragma GCC unroll 8
  for (int32_t i = 0; i < BLOCK; i++) {
    entries[i].before = before;
    before = join(before + CUT[has_head[i]], entries[i].own);
    entries[BLOCK - 1 - i].after = after;
    after = join(after, entries[BLOCK - 1 - i].own);
  }
  Summary was = above->own;
  above->own = changed(before, level[1].flipped[block]);
  TQ_WORK(1);
  return tq_top_bits((tq_u8x16)(above->own != was)) != 0;
}

static inline void rescan_upwards(const Index *index, const Level *level, int32_t entry) {
  while (level < index->highest && rescan(level, entry >>= BLOCK_BITS)) level++;
}

static inline void flip_entries(const Level *level, int32_t first, int32_t last) {
  for (int32_t i = first; i <= last; i++) {
    level->entries[i].own = changed(level->entries[i].own, true);
    level->flipped[i] ^= true;
  }
}

static inline void flip(const Index *index, tq_node first, tq_node last) {
  const Level *level = index->levels;
  int32_t spared = 0; // above the nodes, both end entries have been dealt with from below
  for (; block_of(first) != block_of(last); level++, first >>= BLOCK_BITS, last >>= BLOCK_BITS) {
    flip_entries(level, first + spared, first | (BLOCK - 1));
    flip_entries(level, last & -BLOCK, last - spared);
    rescan(level, block_of(first));
    rescan(level, block_of(last));
    spared = 1;
  }
  flip_entries(level, first + spared, last - spared);
  rescan_upwards(index, level, first);
}

static void change_path(tq_updatable *base, tq_node u, tq_node v, int64_t x) {
  (void)x;
  Index *index = (Index *)base;
  index->ever_flipped = true;
  tq_segment segments[TQ_MOST_RING_SEGMENTS];
  for (int32_t i = tq_path_segments(base, u, v, segments); i-- > 0;)
    flip(index, segments[i].nodes.begin, segments[i].nodes.end - 1);
}

// Weights are only ever set.
static void change_node(tq_updatable *base, tq_node node, bool add, int64_t x) {
  (void)add;
  const Index *index = (Index *)base;
  index->levels[0].entries[node].own = changed(single(x), flips_above(index, index->levels, node));
  rescan_upwards(index, index->levels, node);
}

static bool make_levels(tq_arena *arena, Index *index, int32_t count) {
  for (index->highest = index->levels;; index->highest++, count = block_of(count - 1) + 1) {
    int32_t padded = (count + BLOCK - 1) & -BLOCK;
    Entry *entries = tq_new(arena, Entry, 1 + padded);
    Change *flipped = tq_new_zeroed(arena, Change, padded);
    bool *has_head = tq_new_zeroed(arena, bool, padded);
    if (!entries || !flipped || !has_head) return false;
    for (int32_t i = 0; i <= padded; i++) entries[i] = (Entry){.own = empty(), .before = empty()};
    *index->highest = (Level){entries + 1, flipped, has_head};
    if (count == 1 && index->highest - index->levels >= LEAST_LEVELS) return true;
  }
}

static void *build(tq_arena *arena, const tq_input *input) {
  int32_t count = input->graph.vertex_count;
  Index *index = tq_updatable_new(arena, sizeof *index, input, SCOPE);
  if (!index || !make_levels(arena, index, count)) return NULL;
  index->base.calls = (tq_updatable_calls){ask, change_path, change_node};
  tq_mark mark = tq_arena_mark(arena);
  const int64_t *weights = tq_numbers_by_node(arena, &index->base);
  if (!weights) return NULL;
  for (tq_node x = 0; x < count; x++) {
    index->levels[0].entries[x].own = single(weights[x]);
    index->levels[0].has_head[x] = index->base.tree->head[x] == x;
  }
  tq_arena_rewind(arena, mark);

  for (Level *level = index->levels; level < index->highest;
       level++, count = block_of(count - 1) + 1) {
    for (int32_t i = 0; i < count; i++) level[1].has_head[block_of(i)] |= level->has_head[i];
    for (int32_t i = 0; i < count; i += BLOCK) rescan(level, block_of(i));
  }
  return index;
}

const tq_algorithm tq_path_max_hld_blocks = {
    .id = "hld-blocks",
    .complexity = "O(n + q log² n)",
    .idea =
        "Keeps running maxima within nested blocks of eight, so a segment takes a few look-ups.",
    .file = __FILE__,
    .build = build,
    .answer = tq_updatable_answer,
};
