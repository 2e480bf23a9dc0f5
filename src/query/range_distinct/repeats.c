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

tq_keyed *tq_sort_by_end(tq_arena *arena, const tq_input *input, const tq_batch *batch) {
  tq_keyed *order = tq_new(arena, tq_keyed, batch->count);
  if (!order) return NULL;
  for (int32_t i = 0; i < batch->count; i++)
    order[i] = (tq_keyed){(uint32_t)tq_query_range(input, batch, i).end, i};
  int32_t bits = tq_bit_width((uint64_t)input->graph.vertex_count);
  return tq_sort(arena, order, batch->count, bits) ? order : NULL;
}
