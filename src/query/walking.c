#include "query/walking.h"

tq_walker *tq_walker_new(tq_arena *arena, const tq_labels *labels) {
  tq_walker *walker = tq_new(arena, tq_walker, 1);
  if (!walker) return NULL;
  *walker = (tq_walker){.input = labels->input,
                        .paths = tq_path_list_new(arena, labels->input->tree, labels->of),
                        .cell = tq_new_zeroed(arena, uint32_t, labels->limit),
                        .cell_count = labels->limit};
  return tq_failed(arena) ? NULL : walker;
}

bool tq_answer_each_path(const tq_input *input, const tq_batch *batch, tq_path_answerer *answer,
                         void *index, int64_t *answers) {
  // Each path is looked up one turn early, so that its cache misses overlap the work before it.
  tq_path next = batch->count ? tq_query_path(input, batch, 0) : (tq_path){0, 0};
  for (int32_t i = 0; i < batch->count; i++) {
    tq_path path = next;
    if (i + 1 < batch->count) next = tq_query_path(input, batch, i + 1);
    answers[i] = answer(index, path);
  }
  return true;
}
