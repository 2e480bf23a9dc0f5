#include "query/path_couples/couples.h"

void *tq_label_couples(tq_arena *arena, const tq_input *input) {
  const tq_tree *tree = input->tree;
  tq_ranks ranks = tq_compress(arena, input->colours, tree->count, tree->node_of);
  if (tq_failed(arena)) return NULL;
  for (tq_node x = 0; x < tree->count; x++)
    ranks.of[x] = 2 * ranks.of[x] + (int32_t)input->values[tree->vertex_of[x]];
  return tq_labels_new(arena, input, ranks.of, 2 * ranks.distinct);
}
