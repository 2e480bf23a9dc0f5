// The k-th smallest value on a path, by Mo's algorithm over the Euler tour. O(n sqrt q + q sqrt n).
//
// Changes far outnumber queries, so they must be the cheap side. A count for each value, and one
// for each block of sqrt n values, make a change O(1). A query skips whole blocks, and then values.
#include "mo/euler_window.h"
#include "query/labels.h"
#include "query/path_kth/rank.h"
#include "query/queries.h"

typedef struct {
  const tq_ranked_numbers *values;
  const int32_t *label; // by node
  const int64_t *k;     // by query
  int32_t *of_label, *of_block;
  int32_t block_bits;
} Counts;

static inline void change(void *statistic, tq_node x, int32_t direction) {
  Counts *counts = statistic;
  int32_t label = counts->label[x];
  counts->of_label[label] += direction;
  counts->of_block[label >> counts->block_bits] += direction;
}

static inline int32_t find_label(const Counts *counts, int32_t k) {
  int32_t block = 0;
  while (k > counts->of_block[block]) k -= counts->of_block[block++];
  int32_t label = block << counts->block_bits;
  while (k > counts->of_label[label]) k -= counts->of_label[label++];
  TQ_WORK(block + label - (block << counts->block_bits));
  return label;
}

TQ_HOT int64_t visit(void *statistic, const tq_euler_window *window) {
  Counts counts = *(Counts *)statistic; // a copy can stay in registers
  tq_slide_over_tour(*window, &counts, change);
  change(&counts, window->lca, window->lca_apart);
  int32_t label = find_label(&counts, (int32_t)counts.k[window->slide.query]);
  change(&counts, window->lca, -window->lca_apart);
  return counts.values->number_of[label];
}

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_rank_numbers(arena, input, input->values);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_ranked_numbers *values = index;
  const tq_tree *tree = values->labels.input->tree;
  int32_t limit = values->labels.limit, bits = tq_bit_width((uint64_t)limit) / 2;
  Counts counts = {values,
                   values->labels.of,
                   batch->x,
                   tq_new_zeroed(arena, int32_t, limit),
                   tq_new_zeroed(arena, int32_t, (limit >> bits) + 1),
                   bits};
  const tq_path *paths = tq_query_paths(arena, values->labels.input, batch);
  if (!paths) return false;
  for (int32_t i = 0; i < batch->count; i++)
    if (!tq_check_rank(arena->error, batch, i, 1 + tq_distance(tree, paths[i].u, paths[i].v)))
      return false;
  return tq_mo_euler(arena, tree, paths, batch->count, TQ_BLOCK_ORDER, visit, &counts, answers);
}

const tq_algorithm tq_path_kth_mo = {
    .id = "mo",
    .complexity = "O(n √q + q √n)",
    .idea = "Slides a window over the Euler tour, counting its values singly and in blocks.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
