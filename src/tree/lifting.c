#include "tree/lifting.h"

#include "base/trace.h"

TQ_HOT void double_jumps(tq_node *row, const tq_node *half, int32_t count) {
  for (tq_node x = 0; x < count; x++) row[x] = half[half[x]];
  TQ_WORK(count);
}

tq_lifting *tq_lifting_build(tq_arena *arena, const tq_tree *tree) {
  int32_t n = tree->count, height = 1;
  for (tq_node x = 0; x < n; x++) height = tq_max(height, tree->depth[x]);
  int32_t rows = tq_bit_width((uint64_t)height);
  tq_lifting *lifting = tq_new(arena, tq_lifting, 1);
  tq_node *row = tq_new(arena, tq_node, (int64_t)rows * n);
  if (tq_failed(arena)) return NULL;

  *lifting = (tq_lifting){tree, row, rows};
  for (tq_node x = 0; x < n; x++) row[x] = tq_max(tree->parent[x], 0);
  for (int32_t k = 1; k < rows; k++, row += n) double_jumps(row + n, row, n);
#ifdef TQ_TRACING
  for (int32_t i = 0; i < rows * n; i++) TQ_TRACE("ancestor", i % n, i / n, lifting->up[i]);
#endif
  return lifting;
}

tq_node tq_lifting_lca(const tq_lifting *lifting, tq_node a, tq_node b) {
  const tq_tree *tree = lifting->tree;
  tq_node early = tq_min(a, b), late = tq_max(a, b);
  TQ_TRACE("ends", early, late, tq_is_ancestor(tree, early, late));
  if (tq_is_ancestor(tree, early, late)) return early;
  // In preorder, the ancestors of `late` that are not yet above `early` are those after it.
  // Take every jump that stays among them, longest first, and end just below the LCA.
  for (int32_t k = lifting->rows - 1; k >= 0; k--) {
    tq_node above = tq_jump_up(lifting, late, k);
    TQ_TRACE("jump", late, k, above, above > early);
    if (above > early) late = above;
  }
  return tree->parent[late];
}
