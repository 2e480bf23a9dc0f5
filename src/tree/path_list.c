#include "tree/path_list.h"

tq_path_list tq_path_list_new(tq_arena *arena, const tq_tree *tree, const int32_t *label) {
  tq_path_list paths = {tree, tq_new(arena, tq_exit, tree->count),
                        tq_new_zeroed(arena, int32_t, tree->count + TQ_COPY_STEP),
                        tq_new(arena, int32_t, tree->count + TQ_COPY_STEP)};
  if (tq_failed(arena)) return paths;
  memcpy(paths.label, label, (size_t)tree->count * sizeof *label);
  for (tq_node x = 0; x < tree->count; x++)
    paths.exit[x] = (tq_exit){tree->head[x], tree->parent[tree->head[x]]};
  return paths;
}
