#include "query/range_distinct/repeats.h"

void *tq_label_previous(tq_arena *arena, const tq_input *input) {
  int32_t n = input->graph.vertex_count;
  tq_ranks ranks = tq_compress(arena, input->colours, n, input->tree ? input->tree->node_of : NULL);
  int32_t *latest = tq_new_zeroed(arena, int32_t, ranks.distinct);
  if (tq_failed(arena)) return NULL;
  for (int32_t i = 0; i < n; i++) {
    int32_t colour = ranks.of[i];
    ranks.of[i] = latest[colour];
    latest[colour] = i + 1;
  }
  return tq_labels_new(arena, input, ranks.of, n + 1);
}
