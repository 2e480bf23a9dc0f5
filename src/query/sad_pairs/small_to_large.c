// Sad pairs, by merging small into large on the block-cut tree. O(m + n log n).
//
// A node takes over the colour counts of its heavy child, and adds itself and its light subtrees.
// A node is added once for each light edge above it, which is O(log n) times. Only one heavy path
// is in hand at a time, so one array of counts serves in place of a map for each node.
#include "base/trace.h"
#include "base/work.h"
#include "query/sad_pairs/cut_tree.h"

// Goes up a heavy path from its leaf. `seen` is all zeros before and after.
TQ_HOT void merge_upwards(tq_cut_tree cuts, tq_node leaf, int32_t *seen, int64_t *meeting) {
  const int32_t *colour = cuts.colour, *size = cuts.tree->size;
  tq_node head = cuts.tree->head[leaf], end = leaf + 1;
  int64_t in_subtree = 0;
  for (tq_node x = leaf; x >= head; x--) {
    int64_t added = seen[colour[x]];
    TQ_TRACE("pour", x, x, seen[colour[x]]);
    seen[colour[x]] += colour[x] != cuts.colour_count;
    for (; end < x + size[x]; end++) {
      added += seen[colour[end]];
      TQ_TRACE("pour", end, x, seen[colour[end]]);
      seen[colour[end]] += colour[end] != cuts.colour_count;
    }
    meeting[x] += added;
    in_subtree += added;
    TQ_TRACE("merged", x, meeting[x], in_subtree);
  }
  // The parent adds this subtree too, and finds these pairs again, though they meet below it.
  if (head > 0) meeting[cuts.tree->parent[head]] -= in_subtree;
  for (tq_node x = head; x < end; x++) seen[colour[x]] = 0;
  TQ_WORK(size[head]);
}

bool tq_count_meetings_by_merging(tq_arena *arena, const tq_cut_tree *cuts, int64_t *meeting) {
  const tq_tree *tree = cuts->tree;
  int32_t *seen = tq_new_zeroed(arena, int32_t, cuts->colour_count + 1);
  if (!seen) return false;
  for (tq_node x = tree->count - 1; x >= 0; x--)
    if (tree->size[x] == 1 && tree->head[x] != x) merge_upwards(*cuts, x, seen, meeting);
  return true;
}

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_sad_pairs_build(arena, input, tq_list_by_searching, tq_count_meetings_by_merging);
}

const tq_algorithm tq_sad_pairs_small_to_large = {
    .id = "small-to-large",
    .complexity = "O(m + n log n)",
    .idea =
        "Merges each light subtree's colour counts into the heavy one's, on the block-cut tree.",
    .file = __FILE__,
    .trace = "cuts",
    .build = build,
    .answer = tq_sad_pairs_look_up,
};
