#include "tree/strands.h"

#include "base/work.h"

// A node is an only child just when its subtree is one smaller than that of the node before.
tq_node tq_strand_end(const tq_tree *tree, tq_node first) {
  tq_node end = first + 1, limit = tq_min(first + TQ_STRAND, tree->count);
  while (end < limit && tree->size[end] == tree->size[end - 1] - 1) end++;
  return end;
}

int32_t tq_count_strands(const tq_tree *tree) {
  int32_t count = 0;
  for (tq_node first = 0; first < tree->count; first = tq_strand_end(tree, first)) count++;
  return count;
}

int32_t tq_height_in_strands(tq_arena *arena, const tq_tree *tree) {
  int32_t *depth = tq_new(arena, int32_t, tree->count), height = 0; // at each strand's last node
  for (tq_node first = 0, end; depth && first < tree->count; first = end) {
    end = tq_strand_end(tree, first);
    depth[end - 1] = 1 + (first ? depth[tree->parent[first]] : 0);
    height = tq_max(height, depth[end - 1]);
  }
  TQ_WORK(tree->count);
  return height;
}
