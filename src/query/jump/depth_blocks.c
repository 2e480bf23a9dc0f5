// The vertex some steps along a path, from depths alone. O(n + q log n).
//
// A jump needs only the depth of the LCA. As in tree/lca_table.h, that is the least parent's depth
// over a range of the preorder: the end of one block, some whole blocks, and the start of another.
// Along the preorder a depth grows by at most 1 at a step, so both parts are small differences.
// They fit in one word with the node and its depth, and an end of the path costs one cache miss.
//
// The climb goes by heavy paths. A bit for each head tells which one a node is on.
#include "base/look_up.h"
#include "base/ranked_bits.h"
#include "base/sparse_table.h"
#include "base/work.h"
#include "query/jump/climb.h"
#include "tree/heavy_paths.h"

enum { BLOCK_BITS = 6, BLOCK = 1 << BLOCK_BITS, SPARE_BITS = 8, SPARE = (1 << SPARE_BITS) - 1 };
_Static_assert(BLOCK <= SPARE && TQ_MOST_ITEMS <= INT32_MAX >> SPARE_BITS, "both fit in 31 bits");

// Each half keeps a difference in its spare bits. The least parent's depth in the node's block is
// `least` over the whole block, `up_to` as far as the node, and `after` past it, though no more
// than the node's own depth.
typedef struct {
  int32_t node_and_after;  // node << SPARE_BITS | (after - least)
  int32_t depth_and_up_to; // depth << SPARE_BITS | (depth - up_to)
} Place;

static inline tq_node node_at(Place place) { return place.node_and_after >> SPARE_BITS; }
static inline int32_t depth_at(Place place) { return place.depth_and_up_to >> SPARE_BITS; }

typedef struct {
  const tq_vertex *vertex_of;
  Place *place;           // by vertex
  tq_sparse_table blocks; // of the least parent's depth in each
  tq_ranked_word *heads;
  tq_exit *exits; // by heavy path, in preorder
} Index;

// Returns the least parent's depth in the whole block.
TQ_HOT int32_t place_block(Place *place, const int32_t *depth, const tq_vertex *vertex_of,
                           tq_range block) {
  int32_t up_to[BLOCK], least = INT32_MAX, after = INT32_MAX;
  for (tq_node x = block.begin; x < block.end; x++)
    up_to[x - block.begin] = least = tq_min(least, depth[x] - 1);
  for (tq_node x = block.end - 1; x >= block.begin; x--) {
    int32_t own = depth[x];
    place[vertex_of[x]] = (Place){x << SPARE_BITS | (tq_min(after, own) - least),
                                  own << SPARE_BITS | (own - up_to[x - block.begin])};
    after = tq_min(after, own - 1);
  }
  TQ_WORK(block.end - block.begin);
  return least;
}

// A node is a head unless its parent comes just before it. The root's, TQ_NONE, counts as doing so.
// Then a path's number is the count of the bits up to any of its nodes.
TQ_HOT void mark_heads(tq_ranked_word *heads, const tq_node *parent, int32_t count) {
  for (tq_node first = 0; first < count; first += 32) {
    uint32_t bits = 0;
    for (tq_node x = tq_min(first + 32, count) - 1; x >= first; x--)
      bits = bits << 1 | (parent[x] != x - 1);
    heads[first / 32].bits = bits;
  }
}

TQ_HOT void list_exits(tq_exit *exits, const tq_ranked_word *heads, const tq_node *parent,
                       int32_t count) {
  *exits++ = (tq_exit){0, TQ_NONE};
  for (tq_node first = 0; first < count; first += 32)
    for (uint32_t bits = heads[first / 32].bits; bits; bits &= bits - 1) {
      tq_node head = first + __builtin_ctz(bits);
      *exits++ = (tq_exit){head, parent[head]};
    }
}

static void *build(tq_arena *arena, const tq_input *input) {
  const tq_tree *tree = input->tree;
  int32_t n = tree->count, block_count = (n + BLOCK - 1) / BLOCK;
  Index *index = tq_new(arena, Index, 1);
  Place *place = tq_new(arena, Place, n);
  int32_t *least = tq_new(arena, int32_t, block_count);
  tq_ranked_word *heads = tq_new_zeroed(arena, tq_ranked_word, tq_ranked_words(n));
  if (tq_failed(arena)) return NULL;
  for (int32_t i = 0; i < block_count; i++)
    least[i] = place_block(place, tree->depth, tree->vertex_of,
                           (tq_range){i * BLOCK, tq_min((i + 1) * BLOCK, n)});
  mark_heads(heads, tree->parent, n);
  tq_exit *exits = tq_new(arena, tq_exit, 1 + tq_finish_ranking(heads, tq_ranked_words(n)));
  *index = (Index){tree->vertex_of, place, tq_sparse_table_build(arena, least, block_count), heads,
                   exits};
  if (tq_failed(arena)) return NULL;
  list_exits(exits, heads, tree->parent, n);
  return index;
}

static inline int32_t path_number(Index index, tq_node x) {
  return tq_ones_below(index.heads, (uint32_t)x + 1);
}

// It climbs as tq_lca does, and stays within the one block.
static inline int32_t lca_depth_in_block(Index index, Place early, Place late) {
  int32_t depth = depth_at(late);
  for (tq_node at = node_at(late); at > node_at(early);) {
    tq_exit way = index.exits[path_number(index, at)];
    if (way.head <= node_at(early)) break;
    depth -= at - way.head + 1;
    at = way.above;
    TQ_WORK(1);
  }
  return tq_min(depth, depth_at(early));
}

// The LCA's depth, but for the whole blocks between the two.
static inline int32_t least_in_parts(Index index, Place a, Place b, tq_range *between) {
  int32_t a_first = tq_mask_if(a.node_and_after < b.node_and_after);
  Place early = {tq_min(a.node_and_after, b.node_and_after),
                 tq_select(a_first, a.depth_and_up_to, b.depth_and_up_to)};
  Place late = {tq_max(a.node_and_after, b.node_and_after),
                tq_select(a_first, b.depth_and_up_to, a.depth_and_up_to)};
  int32_t first = node_at(early) >> BLOCK_BITS, last = node_at(late) >> BLOCK_BITS;
  *between = (tq_range){first + 1, last};
  if (first == last) return lca_depth_in_block(index, early, late);
  return tq_min(index.blocks.least[first] + (early.node_and_after & SPARE),
                depth_at(late) - (late.depth_and_up_to & SPARE));
}

// Turns the chunk's vertices into nodes, and finds how far each is from its LCA.
TQ_HOT void measure_paths(const Index *built, tq_pair_chunk *chunk, int32_t *ups, int32_t *downs) {
  const Index index = *built; // a copy can stay in registers
  int32_t count = chunk->count, lca_depth[TQ_CHUNK];
  Place of_u[TQ_CHUNK], of_v[TQ_CHUNK];
  tq_range between[TQ_CHUNK];
  for (int32_t i = 0; i < count; i++) {
    of_u[i] = index.place[chunk->u[i]];
    of_v[i] = index.place[chunk->v[i]];
  }
  for (int32_t i = 0; i < count; i++)
    lca_depth[i] = least_in_parts(index, of_u[i], of_v[i], &between[i]);
  tq_lower_to_ranges(index.blocks, between, lca_depth, count);
  for (int32_t i = 0; i < count; i++) {
    chunk->u[i] = node_at(of_u[i]);
    chunk->v[i] = node_at(of_v[i]);
    ups[i] = depth_at(of_u[i]) - lca_depth[i];
    downs[i] = depth_at(of_v[i]) - lca_depth[i];
  }
  TQ_WORK(count);
}

static void answer_chunk(const void *untyped, tq_pair_chunk *chunk) {
  const Index index = *(const Index *)untyped;
  int32_t ups[TQ_CHUNK], downs[TQ_CHUNK];
  measure_paths(&index, chunk, ups, downs);
  tq_climbers climbers;
  for (tq_start_climbs(&climbers, chunk, ups, downs); climbers.count > 0;) {
    int32_t count = climbers.count, path[TQ_CHUNK];
    tq_node heads[TQ_CHUNK], above[TQ_CHUNK];
    for (int32_t k = 0; k < count; k++) path[k] = path_number(index, climbers.at[k]);
    for (int32_t k = 0; k < count; k++) {
      tq_exit found = index.exits[path[k]];
      heads[k] = found.head;
      above[k] = found.above;
    }
    tq_leave_heavy_paths(&climbers, chunk, heads, above);
  }
  tq_name_vertices(index.vertex_of, chunk);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  // Given no tree, it leaves the vertices as they are, for measure_paths to renumber.
  return tq_answer_in_chunks(NULL, index, answer_chunk, batch, answers);
}

const tq_algorithm tq_jump_depth_blocks = {
    .id = "depth-blocks",
    .complexity = "O(n + q log n)",
    .idea = "Finds only the LCA's depth, from one word for each end, and then climbs heavy paths.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
