// The maximum subarray of edges, by heavy-light decomposition with blocks in place of segment
// trees. O(n / B + B log n) an operation, for blocks of B nodes.
//
// A block that a segment covers whole is read from its summary and flipped by a flag. The ends of
// the segment are done edge by edge. A summary is worked out again only when it is next needed.
#include "query/ring_best_run/summary.h"
#include "query/updates/updatable.h"

enum { BLOCK = 128 };

typedef struct {
  Summary summary; // of the block's stored weights, unless `stale`
  bool stale;
  bool flipped; // the true weights are the stored ones negated
} Block;

typedef struct {
  tq_updatable base;
  int64_t *weights; // by node
  Block *blocks;
} Index;

// The part of a segment that lies in the same block as `begin`.
static inline tq_range piece_from(tq_node begin, tq_range segment) {
  TQ_WORK(1);
  return (tq_range){begin, tq_min(segment.end, (begin | (BLOCK - 1)) + 1)};
}

static inline bool is_whole(tq_range piece) { return piece.end - piece.begin == BLOCK; }

static inline Summary summarise_piece(Index *index, tq_range piece) {
  Block *block = &index->blocks[piece.begin / BLOCK];
  Summary stored = block->summary;
  if (!is_whole(piece) || block->stale) {
    stored = empty();
    for (tq_node x = piece.begin; x < piece.end; x++) stored = extended(stored, index->weights[x]);
    if (is_whole(piece)) *block = (Block){stored, false, block->flipped};
    TQ_WORK(piece.end - piece.begin);
  }
  return changed(stored, block->flipped);
}

static int64_t ask(tq_updatable *base, tq_node u, tq_node v) {
  tq_segment segments[TQ_MOST_RING_SEGMENTS];
  int32_t count = tq_path_segments(base, u, v, segments);
  Summary whole = empty();
  for (int32_t i = 0; i < count; i++) {
    Summary segment = empty();
    for (tq_range piece = {.end = segments[i].nodes.begin}; piece.end < segments[i].nodes.end;) {
      piece = piece_from(piece.end, segments[i].nodes);
      segment = join(segment, summarise_piece((Index *)base, piece));
    }
    whole = join(whole, segments[i].upward ? reversed(segment) : segment);
  }
  return answer_of(whole);
}

static inline void flip_piece(Index *index, tq_range piece) {
  Block *block = &index->blocks[piece.begin / BLOCK];
  if (is_whole(piece)) {
    block->flipped ^= true;
    return;
  }
  for (tq_node x = piece.begin; x < piece.end; x++) index->weights[x] = -index->weights[x];
  block->stale = true;
  TQ_WORK(piece.end - piece.begin);
}

static void flip_path(tq_updatable *base, tq_node u, tq_node v, int64_t x) {
  (void)x;
  tq_segment segments[TQ_MOST_RING_SEGMENTS];
  int32_t count = tq_path_segments(base, u, v, segments);
  for (int32_t i = 0; i < count; i++)
    for (tq_range piece = {.end = segments[i].nodes.begin}; piece.end < segments[i].nodes.end;) {
      piece = piece_from(piece.end, segments[i].nodes);
      flip_piece((Index *)base, piece);
    }
}

static void set_weight(tq_updatable *base, tq_node node, bool add, int64_t weight) {
  (void)add;
  Index *index = (Index *)base;
  Block *block = &index->blocks[node / BLOCK];
  index->weights[node] = changed_number(weight, block->flipped);
  block->stale = true;
}

static void *build(tq_arena *arena, const tq_input *input) {
  Index *index = tq_updatable_new(arena, sizeof *index, input, TQ_PATH_WEIGHTS);
  if (!index) return NULL;
  int32_t block_count = input->graph.vertex_count / BLOCK + 1;
  index->base.calls = (tq_updatable_calls){ask, flip_path, set_weight};
  index->weights = tq_numbers_by_node(arena, &index->base);
  index->blocks = tq_new_zeroed(arena, Block, block_count);
  if (tq_failed(arena)) return NULL;
  for (int32_t i = 0; i < block_count; i++) index->blocks[i].stale = true;
  return index;
}

const tq_algorithm tq_ring_best_run_hld_blocks = {
    .id = "hld-blocks",
    .complexity = "O(n + q (n / B + B log n))",
    .idea =
        "Cuts the heavy paths into blocks of B = 128 edges, each with a summary and a flip flag.",
    .file = __FILE__,
    .build = build,
    .answer = tq_updatable_answer,
};
