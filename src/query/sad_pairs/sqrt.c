// Sad pairs, with frequent and rare colours apart. O(m + n sqrt n).
//
// Only about sqrt n colours can have more than sqrt n vertices, so each of those can afford a pass
// over the whole tree. The others are rare enough to look at every pair.
#include "query/sad_pairs/cut_tree.h"
#include "tree/lca_table.h"

// `below` is all zeros before and after.
TQ_HOT void count_frequent(const tq_tree *tree, const tq_node *nodes, int32_t count, int32_t *below,
                           int64_t *meeting) {
  const tq_node *parent = tree->parent;
  for (int32_t i = 0; i < count; i++) below[nodes[i]] = 1;
  for (tq_node x = nodes[count - 1]; x > 0; x--) {
    meeting[parent[x]] += (int64_t)below[parent[x]] * below[x];
    below[parent[x]] += below[x];
    below[x] = 0;
  }
  below[0] = 0;
  TQ_WORK(tree->count);
}

// In preorder, the LCA of two nodes is the highest LCA of any neighbours from one to the other.
TQ_HOT void count_rare(const tq_lca_table *lcas, const tq_node *nodes, int32_t count,
                       tq_node *lca_with_last, int64_t *meeting) {
  for (int32_t last = 1; last < count; last++) {
    tq_node lca = tq_table_lca(lcas, nodes[last - 1], nodes[last]);
    lca_with_last[last - 1] = lca;
    for (int32_t i = 0; i < last; i++) {
      lca_with_last[i] = tq_min(lca_with_last[i], lca);
      meeting[lca_with_last[i]]++;
    }
    TQ_WORK(last);
  }
}

static bool count_meetings(tq_arena *arena, const tq_cut_tree *cuts, int64_t *meeting) {
  const tq_tree *tree = cuts->tree;
  int32_t most_rare = 2 * tq_sqrt(tree->count);
  tq_colour_groups groups = tq_group_by_colour(arena, cuts);
  const tq_lca_table *lcas = tq_lca_table_build(arena, tree);
  int32_t *below = tq_new_zeroed(arena, int32_t, tree->count);
  tq_node *lca_with_last = tq_new(arena, tq_node, most_rare);
  if (tq_failed(arena)) return false;

  for (int32_t c = 0; c < cuts->colour_count; c++) {
    const tq_node *nodes = groups.nodes + groups.first[c];
    int32_t count = groups.first[c + 1] - groups.first[c];
    if (count > most_rare) count_frequent(tree, nodes, count, below, meeting);
    else count_rare(lcas, nodes, count, lca_with_last, meeting);
  }
  return true;
}

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_sad_pairs_build(arena, input, tq_list_by_searching, count_meetings);
}

const tq_algorithm tq_sad_pairs_sqrt = {
    .id = "sqrt",
    .complexity = "O(m + n √n)",
    .idea = "Passes over the block-cut tree once for each frequent colour, and looks at every pair "
            "of each rare one.",
    .file = __FILE__,
    .build = build,
    .answer = tq_sad_pairs_look_up,
};
