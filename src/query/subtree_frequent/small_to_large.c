// Frequent colours in a subtree, by merging small sets into large ones. O(n log n + q).
//
// Each query is answered at the moment when the set holds its subtree.
#include "mo/small_to_large.h"
#include "base/sort.h"
#include "query/subtree_frequent/frequencies.h"

// Goes on from the subtree of `held` to that of x.
TQ_HOT void merge_down_to(const tq_tree *tree, tq_node held, tq_node x, tq_frequencies set) {
  while (held > x) tq_merge_subtree(tree, --held, &set, tq_frequencies_change);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_labels *colours = index;
  const tq_tree *tree = colours->input->tree;
  tq_frequencies set = tq_frequencies_new(arena, colours, batch);
  tq_keyed *by_node = tq_new(arena, tq_keyed, batch->count);
  if (tq_failed(arena)) return false;
  for (int32_t i = 0; i < batch->count; i++)
    by_node[i] = (tq_keyed){(uint32_t)tree->node_of[batch->u[i]], i};
  if (!tq_sort(arena, by_node, batch->count, tq_bit_width((uint64_t)tree->count))) return false;

  tq_node held = tree->count;
  for (int32_t i = batch->count - 1; i >= 0; i--) {
    merge_down_to(tree, held, (tq_node)by_node[i].key, set);
    held = (tq_node)by_node[i].key;
    answers[by_node[i].index] = tq_frequent_colours(&set, by_node[i].index);
    TQ_TRACE("answer", by_node[i].index, answers[by_node[i].index]);
  }
  return true;
}

const tq_algorithm tq_subtree_frequent_small_to_large = {
    .id = "small-to-large",
    .complexity = "O(n log n + q)",
    .idea = "Each vertex keeps its largest child's counts and merges the other children into them.",
    .file = __FILE__,
    .trace = "small-to-large",
    .build = tq_label_colours,
    .answer = answer,
};
