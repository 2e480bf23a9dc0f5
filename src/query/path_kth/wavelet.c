// The k-th smallest value on a path, by wavelet matrices over the Euler tour. O((n + q) log n).
//
// It descends as persistent.c does, but keeps two bits for each node and level where that keeps
// twelve bytes, so it stays in the cache. The nodes from the root to x are those that the tour has
// entered by the time it enters x, less those that it has left: a prefix of the order of entries,
// less a prefix of the order of exits.
//
// A wavelet matrix has a level for each bit of the labels, highest first. A level lists that bit
// of every label, and the next level takes the labels with a 0 first, in the same order. Counting
// the 0s before a place therefore tells both how many go left, and where that place is next.
#include "query/labels.h"
#include "query/path_kth/rank.h"
#include "query/queries.h"
#include "tree/euler.h"

// 32 places of a level.
typedef struct {
  uint32_t zeros; // a bit is set where the label has a 0
  int32_t zeros_before;
} Word;

enum { ENTRIES, EXITS };

typedef struct {
  const tq_ranked_numbers *values;
  Word *words[2]; // level after level
  int32_t level_count, words_a_level;
} Index;

static inline int32_t zeros_before(const Word *level, int32_t place) {
  Word word = level[place >> 5];
  return word.zeros_before + __builtin_popcount(word.zeros & ((1U << (place & 31)) - 1));
}

// Fills a level from the labels, and puts them in the order of the next. `ones` is spare room.
TQ_HOT void split_level(Word *level, int32_t *labels, int32_t *ones, int32_t n, int32_t bit) {
  int32_t zero_count = 0;
  for (int32_t first = 0; first <= n; first += 32) {
    Word word = {0, zero_count};
    for (int32_t i = first; i < tq_min(first + 32, n); i++) {
      int32_t label = labels[i], is_zero = ~label >> bit & 1;
      labels[zero_count] = ones[i - zero_count] = label;
      zero_count += is_zero;
      word.zeros |= (uint32_t)is_zero << (i & 31);
    }
    level[first >> 5] = word;
  }
  for (int32_t i = zero_count; i < n; i++) labels[i] = ones[i - zero_count];
  TQ_WORK(n);
}

// `places` has the ends of four prefixes in each order: two to add, then two to take away. Where
// the prefixes start cancels out, so that need not be followed.
TQ_HOT int32_t find_label(const Index *index, int32_t places[2][4], int32_t n, int32_t k) {
  int32_t label = 0;
  for (int32_t level = 0; level < index->level_count; level++) {
    int32_t zeros[2][4], first = level * index->words_a_level;
    for (int32_t order = 0; order < 2; order++)
      for (int32_t i = 0; i < 4; i++)
        zeros[order][i] = zeros_before(index->words[order] + first, places[order][i]);
    int32_t in_left = 0;
    for (int32_t i = 0; i < 4; i++)
      in_left += (zeros[ENTRIES][i] - zeros[EXITS][i]) * (i < 2 ? 1 : -1);
    int32_t right = k > in_left, all_zeros = zeros_before(index->words[ENTRIES] + first, n);
    k -= in_left & -right;
    label = 2 * label + right;
    for (int32_t order = 0; order < 2; order++)
      for (int32_t i = 0; i < 4; i++)
        places[order][i] =
            zeros[order][i] + ((all_zeros + places[order][i] - 2 * zeros[order][i]) & -right);
  }
  TQ_WORK(index->level_count);
  return label;
}

static void *build(tq_arena *arena, const tq_input *input) {
  const tq_tree *tree = input->tree;
  const tq_ranked_numbers *values = tq_rank_numbers(arena, input, input->values);
  Index *index = tq_new(arena, Index, 1);
  if (!index) return NULL;
  int32_t n = tree->count, levels = tq_bit_width((uint64_t)values->labels.limit - 1);
  *index = (Index){values, .level_count = levels, .words_a_level = n / 32 + 1};
  for (int32_t order = 0; order < 2; order++)
    index->words[order] = tq_new(arena, Word, (int64_t)levels * index->words_a_level);
  tq_mark mark = tq_arena_mark(arena);
  int32_t *labels = tq_new(arena, int32_t, n), *spare = tq_new(arena, int32_t, n);
  if (tq_failed(arena)) return NULL;
  for (int32_t order = 0; order < 2; order++) {
    // Before leaving x, the tour has entered the nodes below x + size[x].
    for (tq_node x = 0; x < n; x++)
      labels[order == ENTRIES ? x : tq_exit_time(tree, x) - x - tree->size[x]] =
          values->labels.of[x];
    for (int32_t level = 0; level < levels; level++)
      split_level(index->words[order] + (ptrdiff_t)level * index->words_a_level, labels, spare, n,
                  levels - 1 - level);
  }
  tq_arena_rewind(arena, mark);
  return index;
}

static bool answer(tq_arena *arena, void *untyped, const tq_batch *batch, int64_t *answers) {
  const Index *index = untyped;
  const tq_input *input = index->values->labels.input;
  const tq_tree *tree = input->tree;
  for (int32_t i = 0; i < batch->count; i++) {
    tq_path path = tq_query_path(input, batch, i);
    tq_node u = path.u, v = path.v, lca = tq_lca(tree, u, v);
    if (!tq_check_rank(arena->error, batch, i, tq_nodes_on_path(tree, path, lca))) return false;
    // Just before the LCA is entered, the tour holds the nodes down to its parent.
    int32_t left_early = lca - tree->depth[lca];
    int32_t places[2][4] = {{u + 1, v + 1, lca + 1, lca},
                            {u - tree->depth[u], v - tree->depth[v], left_early, left_early}};
    answers[i] =
        index->values->number_of[find_label(index, places, tree->count, (int32_t)batch->x[i])];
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
