// The lowest common ancestor, by Schieber and Vishkin's inlabels. O(n + q).
//
// Number the vertices in preorder from 1. A vertex's inlabel is the number in its subtree that ends
// in the most zero bits, and its level is that many. Vertices with one inlabel form a downward
// path, and the level rises from each such path to the one above. So the paths lie like the nodes
// of a complete binary tree numbered in order, where ancestors are found by arithmetic on bits.
//
// A vertex need keep only its number and the levels above it: the inlabel of an ancestor at level k
// has the same bits above bit k as that number.
//
// Any order with parents first will do. A list of parents is one, so it needs no tq_tree.
#include "base/look_up.h"
#include "base/simd.h"
#include "base/work.h"
#include "query/pair_chunks.h"

typedef struct {
  uint32_t number;
  uint32_t levels; // a bit for the level of each path on the way to the root
} Label;

typedef struct {
  const tq_input *input;
  Label *label;   // by place: a node, or with no tq_tree a vertex
  int32_t *above; // by inlabel: the parent of that path's top; for 0, past every place
} Index;

// It is 1 for 0.
static inline uint32_t highest_bit(uint32_t x) { return 1U << (31 - __builtin_clz(x | 1)); }
static inline uint32_t lowest_bit(uint32_t x) { return x & -x; }

static inline int32_t parent_of(const tq_input *input, int32_t x) {
  return input->tree ? input->tree->parent[x] : input->graph.edges[x - 1].u;
}

// The number among first .. last that ends in the most zeros.
static inline uint32_t inlabel_of(uint32_t first, uint32_t last) {
  return last & -highest_bit((first - 1) ^ last);
}

// Going up, `levels` counts the vertices below each, and `number` is its place within its parent.
TQ_HOT void count_below(Index index, int32_t count) {
  for (int32_t x = count - 1; x > 0; x--) {
    Label *parent = &index.label[parent_of(index.input, x)];
    index.label[x].number = parent->levels + 1;
    parent->levels += index.label[x].levels + 1;
  }
}

TQ_HOT void label_all(Index index, int32_t count) {
  index.label[0] = (Label){1, inlabel_of(1, (uint32_t)count)};
  for (int32_t x = 1; x < count; x++) {
    int32_t parent = parent_of(index.input, x);
    Label from = index.label[parent], counted = index.label[x];
    uint32_t number = from.number + counted.number;
    uint32_t inlabel = inlabel_of(number, number + counted.levels), level = lowest_bit(inlabel);
    index.label[x] = (Label){number, from.levels | level};
    index.above[from.levels & level ? 0 : inlabel] = parent; // slot 0 spares a branch
  }
  TQ_WORK(count);
}

static void *build(tq_arena *arena, const tq_input *input) {
  int32_t n = input->graph.vertex_count;
  Index *index = tq_new(arena, Index, 1);
  if (!index) return NULL;
  *index = (Index){input, tq_new_zeroed(arena, Label, n), tq_new(arena, int32_t, n + 1)};
  if (tq_failed(arena)) return NULL;
  count_below(*index, n);
  label_all(*index, n);
  index->above[0] = INT32_MAX;
  return index;
}

// Queries go four at a time, one to a lane. This sets every bit below the highest; 0 stays 0.
static inline tq_u32x4 fill_below(tq_u32x4 x) {
#pragma GCC unroll 5
  for (int shift = 1; shift < 32; shift *= 2) x |= x >> shift;
  return x;
}

typedef struct {
  tq_u32x4 number, levels;
} Labels;

static inline Labels load_labels(const Label *four) {
  tq_u32x4 a = (tq_u32x4)tq_load4(four), b = (tq_u32x4)tq_load4(four + 2);
  return (Labels){__builtin_shufflevector(a, b, 0, 2, 4, 6),
                  __builtin_shufflevector(a, b, 1, 3, 5, 7)};
}

// The inlabel of the last path that the way up leaves among `lower_levels`, or 0 if there is none.
static inline tq_i32x4 last_path_left(Labels of, tq_u32x4 lower_levels) {
  tq_u32x4 filled = fill_below(of.levels & lower_levels), level = filled ^ filled >> 1;
  return (tq_i32x4)((of.number & ~filled) | level) & (filled != 0);
}

// The LCA is on the lowest path above both ends, and no lower than where their numbers differ. Of
// the places where the two ends join that path, it is the higher.
static void answer_chunk(const void *untyped, tq_pair_chunk *chunk) {
  const Index index = *(const Index *)untyped;
  int32_t count = chunk->count, from_u[TQ_CHUNK], from_v[TQ_CHUNK];
  Label of_u[TQ_CHUNK], of_v[TQ_CHUNK];
  for (int32_t i = 0; i < count; i++) {
    of_u[i] = index.label[chunk->u[i]];
    of_v[i] = index.label[chunk->v[i]];
  }
  for (int32_t i = count; i % 4 != 0; i++) of_u[i] = of_v[i] = index.label[0];
  for (int32_t i = 0; i < count; i += 4) {
    Labels a = load_labels(of_u + i), b = load_labels(of_v + i);
    tq_u32x4 shared = a.levels & b.levels & ~(fill_below(a.number ^ b.number) >> 1);
    tq_u32x4 lower_levels = ~shared & (shared - 1);
    tq_store4(from_u + i, last_path_left(a, lower_levels));
    tq_store4(from_v + i, last_path_left(b, lower_levels));
  }
  tq_look_up_each(index.above, from_u, from_u, count);
  tq_look_up_each(index.above, from_v, from_v, count);
  // A parent comes before its child, so an end itself wins only if it is on that path already.
  for (int32_t i = 0; i < count; i++)
    chunk->u[i] = tq_min(tq_min(chunk->u[i], from_u[i]), tq_min(chunk->v[i], from_v[i]));
  TQ_WORK(count);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  return tq_answer_in_chunks(((Index *)index)->input->tree, index, answer_chunk, batch, answers);
}

const tq_algorithm tq_lca_inlabels = {
    .id = "inlabels",
    .complexity = "O(n + q)",
    .idea =
        "Maps the tree's paths onto a complete binary tree, where the LCA is arithmetic on bits.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
