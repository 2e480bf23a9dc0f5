// Distinct colours in every subtree, by merging small sets into large ones. O(n log n).
#include "mo/small_to_large.h"
#include "query/subtree_distinct/every_subtree.h"
#include "query/tally.h"

TQ_HOT int32_t count_distinct(const tq_tree *tree, tq_node x, tq_tally *set) {
  tq_tally tally = *set; // a copy can stay in registers
  tq_merge_subtree(tree, x, &tally, tq_tally_change);
  *set = tally;
  return tally.distinct;
}

static void *build(tq_arena *arena, const tq_input *input) {
  const tq_tree *tree = input->tree;
  const tq_labels *colours = tq_label_colours(arena, input);
  if (!colours) return NULL;
  int32_t *distinct = tq_new(arena, int32_t, tree->count);
  tq_tally set = tq_tally_new(arena, colours);
  if (tq_failed(arena)) return NULL;
  for (tq_node x = tree->count - 1; x >= 0; x--) distinct[x] = count_distinct(tree, x, &set);
  return tq_labels_new(arena, input, distinct, colours->limit + 1);
}

const tq_algorithm tq_subtree_distinct_small_to_large = {
    .id = "small-to-large",
    .complexity = "O(n log n + q)",
    .idea = "Each vertex keeps its largest child's set of colours and merges the others into it.",
    .file = __FILE__,
    .trace = "small-to-large",
    .build = build,
    .answer = tq_look_up_subtrees,
};
