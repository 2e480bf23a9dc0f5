#include "query/labels.h"

#include "base/bitset.h"

tq_labels *tq_labels_new(tq_arena *arena, const tq_input *input, const int32_t *of, int32_t limit) {
  tq_labels *labels = tq_new(arena, tq_labels, 1);
  if (!labels) return NULL;
  for (int32_t i = 0; i < input->graph.vertex_count; i++) TQ_ASSERT(0 <= of[i] && of[i] < limit);
  *labels = (tq_labels){input, of, limit};
  return labels;
}

void *tq_label_colours(tq_arena *arena, const tq_input *input) {
  const tq_node *place = input->tree ? input->tree->node_of : NULL;
  tq_ranks ranks = tq_compress(arena, input->colours, input->graph.vertex_count, place);
  return tq_labels_new(arena, input, ranks.of, ranks.distinct);
}

bool tq_has_few_colours(const tq_input *input, int32_t most) {
  enum { HASH_BITS = 16, MOST_COUNTED = 16000 };
  uint64_t seen[(1 << HASH_BITS) / 64] = {0};
  int32_t left = tq_min(most, MOST_COUNTED);
  for (tq_vertex v = 0; v < input->graph.vertex_count && left >= 0; v++) {
    uint64_t hash = (uint64_t)input->colours[v] * UINT64_C(0x9E3779B97F4A7C15);
    left -= tq_bitset_insert(seen, (int32_t)(hash >> (64 - HASH_BITS)));
  }
  return left >= 0;
}
