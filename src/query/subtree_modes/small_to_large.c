// The sum of the most frequent colours in every subtree, by small-to-large merging. O(n log n).
//
// Merging only ever adds to a set or empties it, which is all that modes.h can follow.
#include "mo/small_to_large.h"
#include "query/subtree_modes/modes.h"

typedef struct {
  const tq_tree *tree;
  tq_wide *sum; // by node
} Index;

TQ_HOT void merge(const Index *index, tq_node x, tq_modes *set) {
  tq_modes modes = *set; // a copy can stay in registers
  tq_merge_subtree(index->tree, x, &modes, tq_modes_change);
  *set = modes;
  index->sum[x] = modes.sum;
}

static void *build(tq_arena *arena, const tq_input *input) {
  const tq_ranked_numbers *colours = tq_rank_numbers(arena, input, input->colours);
  Index *index = tq_new(arena, Index, 1);
  if (!index) return NULL;
  *index = (Index){input->tree, tq_new(arena, tq_wide, input->tree->count)};
  tq_modes set = tq_modes_new(arena, colours);
  if (tq_failed(arena)) return NULL;
  for (tq_node x = input->tree->count - 1; x >= 0; x--) merge(index, x, &set);
  return index;
}

static bool answer(tq_arena *arena, void *untyped, const tq_batch *batch, int64_t *answers) {
  const Index *index = untyped;
  for (int32_t i = 0; i < batch->count; i++)
    if (!tq_narrow_answer(arena->error, i, index->sum[index->tree->node_of[batch->u[i]]],
                          &answers[i]))
      return false;
  return true;
}

const tq_algorithm tq_subtree_modes_small_to_large = {
    .id = "small-to-large",
    .complexity = "O(n log n + q)",
    .idea = "Each vertex keeps its largest child's colour counts and merges the others into them.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
