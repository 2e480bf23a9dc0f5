// Sad pairs, by a virtual tree for each colour. O(m + n).
//
// Pairs of one colour meet only at nodes of that colour's virtual tree, and all the virtual trees
// together have fewer than 2n nodes.
#include "tree/virtual_tree.h"
#include "query/sad_pairs/cut_tree.h"

// `below` is by place, and all zeros before and after.
TQ_HOT void count_colour(tq_virtual_tree *virtual_tree, const tq_node *nodes, int32_t count,
                         int32_t *below, int64_t *meeting) {
  tq_virtual_tree_fill(virtual_tree, nodes, count);
  for (int32_t i = 0; i < count; i++) below[virtual_tree->place[nodes[i]]] = 1;
  for (int32_t i = virtual_tree->count - 1; i > 0; i--) {
    int32_t above = virtual_tree->parent[i];
    meeting[virtual_tree->nodes[above]] += (int64_t)below[above] * below[i];
    below[above] += below[i];
    below[i] = 0;
  }
  below[0] = 0;
  TQ_WORK(virtual_tree->count);
}

static bool count_meetings(tq_arena *arena, const tq_cut_tree *cuts, int64_t *meeting) {
  tq_colour_groups groups = tq_group_by_colour(arena, cuts);
  tq_virtual_tree *virtual_tree = tq_virtual_tree_new(arena, cuts->tree);
  int32_t *below = tq_new_zeroed(arena, int32_t, cuts->tree->count);
  if (tq_failed(arena)) return false;
  for (int32_t c = 0; c < cuts->colour_count; c++) {
    int32_t count = groups.first[c + 1] - groups.first[c];
    if (count > 1)
      count_colour(virtual_tree, groups.nodes + groups.first[c], count, below, meeting);
  }
  return true;
}

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_sad_pairs_build(arena, input, tq_list_by_searching, count_meetings);
}

const tq_algorithm tq_sad_pairs_virtual_tree = {
    .id = "virtual-tree",
    .complexity = "O(m + n)",
    .idea = "Counts each colour's pairs on its own virtual tree within the block-cut tree.",
    .file = __FILE__,
    .build = build,
    .answer = tq_sad_pairs_look_up,
};
