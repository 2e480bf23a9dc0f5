#include "query/path_gaps/gaps.h"

void *tq_colour_and_value_nodes(tq_arena *arena, const tq_input *input) {
  const tq_tree *tree = input->tree;
  tq_coloured_values *nodes = tq_new(arena, tq_coloured_values, 1);
  if (!nodes) return NULL;
  *nodes =
      (tq_coloured_values){tq_label_colours(arena, input), tq_new(arena, int64_t, tree->count)};
  if (tq_failed(arena)) return NULL;
  for (tq_node x = 0; x < tree->count; x++) nodes->value[x] = input->values[tree->vertex_of[x]];
  return nodes;
}

bool tq_gaps_fit(tq_error *error, int64_t *answers, int32_t count) {
  for (int32_t i = 0; i < count; i++)
    if (answers[i] < 0) return tq_narrow_answer(error, i, (tq_wide)INT64_MAX + 1, &answers[i]);
  return true;
}
