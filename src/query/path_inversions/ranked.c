#include "query/path_inversions/ranked.h"

void *tq_rank_values(tq_arena *arena, const tq_input *input) {
  // Even an empty sequence gets one node, for its empty ranges to stand on.
  static const int64_t any_value = 0;
  int32_t n = tq_max(1, input->graph.vertex_count);
  const int64_t *values = input->graph.vertex_count ? input->values : &any_value;
  const tq_tree *tree = input->tree ? input->tree : tq_tree_chain(arena, n);
  tq_ranked_tree *ranked = tq_new(arena, tq_ranked_tree, 1);
  if (!ranked) return NULL;
  tq_ranks ranks = tq_compress(arena, values, n, tree->node_of);
  *ranked = (tq_ranked_tree){input, tree, ranks.of, ranks.distinct};
  return tq_failed(arena) ? NULL : ranked;
}
