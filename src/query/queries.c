#include "query/queries.h"

tq_path *tq_query_paths(tq_arena *arena, const tq_input *input, const tq_batch *batch) {
  tq_path *paths = tq_new(arena, tq_path, batch->count);
  if (!paths) return NULL;
  for (int32_t i = 0; i < batch->count; i++) paths[i] = tq_query_path(input, batch, i);
  return paths;
}

tq_range *tq_query_ranges(tq_arena *arena, const tq_input *input, const tq_batch *batch) {
  tq_range *ranges = tq_new(arena, tq_range, batch->count);
  if (!ranges) return NULL;
  for (int32_t i = 0; i < batch->count; i++) ranges[i] = tq_query_range(input, batch, i);
  return ranges;
}
