#include "query/labels.h"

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

tq_ranked_numbers *tq_rank_numbers(tq_arena *arena, const tq_input *input, const int64_t *numbers) {
  const tq_node *place = input->tree ? input->tree->node_of : NULL;
  tq_ranks ranks = tq_compress(arena, numbers, input->graph.vertex_count, place);
  int64_t *number_of = tq_new(arena, int64_t, ranks.distinct);
  tq_ranked_numbers *ranked = tq_new(arena, tq_ranked_numbers, 1);
  if (!ranked) return NULL;
  for (tq_vertex v = 0; v < input->graph.vertex_count; v++)
    number_of[ranks.of[place ? place[v] : v]] = numbers[v];
  *ranked = (tq_ranked_numbers){{input, ranks.of, ranks.distinct}, number_of};
  return ranked;
}
