// The k-th smallest value on a path, by wavelet matrices over the Euler tour. O((n + q) log n).
//
// It descends as persistent.c does, but keeps four bits for each node and level where that keeps
// twelve bytes, so it stays in the cache. The nodes from the root to x are those that the tour has
// entered by the time it enters x, less those that it has left: a prefix of the order of entries,
// less a prefix of the order of exits.
//
// A wavelet matrix has a level for each bit of the labels, highest first. A level lists that bit
// of every label, and the next level takes the labels with a 0 first, in the same order. Counting
// the 0s before a place therefore tells both how many go left, and where that place is next.
//
// A chunk of queries descends together, so that one level at a time is in the cache.
#include "base/look_up.h"
#include "base/ranked_bits.h"
#include "base/simd.h"
#include "query/labels.h"
#include "query/path_kth/rank.h"
#include "tree/euler.h"
#include "tree/lca_table.h"

enum { ENTRIES, EXITS };

typedef struct {
  const tq_ranked_numbers *values;
  const tq_lca_table *lcas;
  tq_ranked_word *zeros[2]; // level after level: a bit is set where the label has a 0
  int32_t level_count, words_a_level;
} Index;

// Fills a level from the labels, and puts them in the order of the next. `ones` is spare room.
TQ_HOT void split_level(tq_ranked_word *level, int32_t *labels, int32_t *ones, int32_t n,
                        int32_t bit) {
  int32_t zero_count = 0;
  for (int32_t first = 0; first <= n; first += 32) {
    int32_t end = tq_min(first + 32, n);
    uint32_t zeros = 0;
    for (int32_t i = end - 1; i >= first; i--) zeros = zeros << 1 | (~labels[i] >> bit & 1);
    level[first / 32].bits = zeros;
    for (int32_t i = first; i < end; i++, zeros >>= 1) {
      labels[zero_count] = ones[i - zero_count] = labels[i];
      zero_count += (int32_t)(zeros & 1);
    }
    level[first / 32].set_so_far = zero_count;
  }
  memcpy(labels + zero_count, ones, (size_t)(n - zero_count) * sizeof *ones);
  TQ_WORK(n);
}

static void *build(tq_arena *arena, const tq_input *input) {
  const tq_tree *tree = input->tree;
  const tq_ranked_numbers *values = tq_rank_numbers(arena, input, input->values);
  const tq_lca_table *lcas = tq_lca_table_build(arena, tree);
  Index *index = tq_new(arena, Index, 1);
  if (!index) return NULL;
  int32_t n = tree->count, levels = tq_bit_width((uint64_t)values->labels.limit - 1);
  *index = (Index){values, lcas, .level_count = levels, .words_a_level = tq_ranked_words(n)};
  for (int32_t order = 0; order < 2; order++)
    index->zeros[order] = tq_new(arena, tq_ranked_word, (int64_t)levels * index->words_a_level);
  tq_mark mark = tq_arena_mark(arena);
  int32_t *labels = tq_new(arena, int32_t, n), *spare = tq_new(arena, int32_t, n);
  if (tq_failed(arena)) return NULL;
  for (int32_t order = 0; order < 2; order++) {
    // Before leaving x, the tour has entered the nodes below x + size[x].
    for (tq_node x = 0; x < n; x++)
      labels[order == ENTRIES ? x : tq_exit_time(tree, x) - x - tree->size[x]] =
          values->labels.of[x];
    for (int32_t level = 0; level < levels; level++)
      split_level(index->zeros[order] + (ptrdiff_t)level * index->words_a_level, labels, spare, n,
                  levels - 1 - level);
  }
  tq_arena_rewind(arena, mark);
  return index;
}

// The prefixes whose sum is a path. Where they start cancels out, so only their ends are followed.
// Just before the LCA is entered, the tour holds the nodes down to its parent.
enum { TO_U, TO_V, TO_LCA, BEFORE_LCA, LEFT_BY_U, LEFT_BY_V, LEFT_BY_LCA, PREFIXES };
enum { CHUNK = 240 }; // no power of two, or the arrays would compete for the same cache lines

typedef struct {
  int32_t count;
  int32_t ends[PREFIXES][CHUNK];
  int32_t k[CHUNK], label[CHUNK]; // the rank still sought, and the label's bits so far
} Descent;

TQ_HOT bool start_descent(tq_error *error, const Index *index, const tq_batch *batch, int32_t first,
                          Descent *descent) {
  const tq_tree *tree = index->lcas->tree;
  int32_t count = descent->count = tq_min(CHUNK, batch->count - first);
  tq_node u[CHUNK], v[CHUNK], lca[CHUNK];
  tq_look_up_each(tree->node_of, batch->u + first, u, count);
  tq_look_up_each(tree->node_of, batch->v + first, v, count);
  tq_table_lcas(index->lcas, u, v, lca, count);
  for (int32_t i = 0; i < count; i++) {
    int32_t nodes = tq_nodes_on_path(tree, (tq_path){u[i], v[i]}, lca[i]);
    if (!tq_check_rank(error, batch, first + i, nodes)) return false;
    descent->ends[TO_U][i] = u[i] + 1;
    descent->ends[TO_V][i] = v[i] + 1;
    descent->ends[TO_LCA][i] = lca[i] + 1;
    descent->ends[BEFORE_LCA][i] = lca[i];
    descent->ends[LEFT_BY_U][i] = u[i] - tree->depth[u[i]];
    descent->ends[LEFT_BY_V][i] = v[i] - tree->depth[v[i]];
    descent->ends[LEFT_BY_LCA][i] = lca[i] - tree->depth[lca[i]];
    descent->k[i] = (int32_t)batch->x[first + i];
    descent->label[i] = 0;
  }
  for (int32_t i = count; i % 4 != 0; i++) {
    descent->k[i] = descent->label[i] = 0;
    for (int32_t p = 0; p < PREFIXES; p++) descent->ends[p][i] = 0;
  }
  return true;
}

// Queries go four at a time, one to a lane.
TQ_HOT void descend(const Index *index, int32_t level, Descent *descent) {
  int32_t zeros[PREFIXES][CHUNK], count = (descent->count + 3) & -4;
  int32_t first_word = level * index->words_a_level;
  for (int32_t p = 0; p < PREFIXES; p++) {
    const tq_ranked_word *words = index->zeros[p < LEFT_BY_U ? ENTRIES : EXITS] + first_word;
    for (int32_t i = 0; i < count; i++)
      zeros[p][i] = tq_ones_below(words, (uint32_t)descent->ends[p][i]);
  }
  int32_t all_zeros = index->zeros[ENTRIES][first_word + index->words_a_level - 1].set_so_far;
  for (int32_t i = 0; i < count; i += 4) {
    tq_i32x4 of[PREFIXES], k = tq_load4(descent->k + i);
#pragma GCC unroll 7
    for (int32_t p = 0; p < PREFIXES; p++) of[p] = tq_load4(zeros[p] + i);
    tq_i32x4 in_left = of[TO_U] + of[TO_V] - of[TO_LCA] - of[BEFORE_LCA] -
                       (of[LEFT_BY_U] + of[LEFT_BY_V] - of[LEFT_BY_LCA] - of[LEFT_BY_LCA]);
    tq_i32x4 right = k > in_left; // -1 where it holds
    tq_store4(descent->k + i, k - (in_left & right));
    tq_store4(descent->label + i, (tq_load4(descent->label + i) << 1) - right);
#pragma GCC unroll 7
    for (int32_t p = 0; p < PREFIXES; p++) {
      tq_i32x4 among_ones = all_zeros + tq_load4(descent->ends[p] + i) - of[p];
      tq_store4(descent->ends[p] + i, of[p] ^ ((of[p] ^ among_ones) & right));
    }
  }
  TQ_WORK(descent->count);
}

static bool answer(tq_arena *arena, void *untyped, const tq_batch *batch, int64_t *answers) {
  const Index *index = untyped;
  for (int32_t first = 0; first < batch->count; first += CHUNK) {
    Descent descent;
    if (!start_descent(arena->error, index, batch, first, &descent)) return false;
    for (int32_t level = 0; level < index->level_count; level++) descend(index, level, &descent);
    for (int32_t i = 0; i < descent.count; i++)
      answers[first + i] = index->values->number_of[descent.label[i]];
  }
  return true;
}

const tq_algorithm tq_path_kth_wavelet = {
    .id = "wavelet",
    .complexity = "O((n + q) log n)",
    .idea = "Descends through the bits of the values as the persistent tree does, with a few bits "
            "for each vertex.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
