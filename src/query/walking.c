#include "query/walking.h"

#include "base/look_up.h"

tq_walker *tq_walker_new(tq_arena *arena, const tq_labels *labels) {
  tq_walker *walker = tq_new(arena, tq_walker, 1);
  if (!walker) return NULL;
  *walker = (tq_walker){.input = labels->input,
                        .paths = tq_path_list_new(arena, labels->input->tree, labels->of),
                        .cell = tq_new_zeroed(arena, uint32_t, labels->limit),
                        .cell_count = labels->limit};
  return tq_failed(arena) ? NULL : walker;
}

enum { CHUNK = 64 };

// All ends climb their first heavy paths together, so that their cache misses overlap.
TQ_HOT void look_ahead(tq_path_list list, const tq_path *paths, int32_t count) {
  tq_node at[2 * CHUNK];
  memcpy(at, paths, (size_t)count * sizeof *paths);
  int32_t read = 0;
  for (int32_t round = tq_cold_levels(list.tree->count) - 2; round > 0; round--)
    for (int32_t i = 0; i < 2 * count; i++) {
      read ^= list.label[at[i]];
      at[i] = tq_max(list.exit[at[i]].above, 0);
    }
  tq_keep_touched(read);
}

// `list` is NULL if the algorithm has none.
static bool answer_each(const tq_input *input, const tq_path_list *list, const tq_batch *batch,
                        tq_path_answerer *answer, void *index, int64_t *answers) {
  tq_path paths[CHUNK];
  for (int32_t first = 0; first < batch->count; first += CHUNK) {
    int32_t count = tq_min(CHUNK, batch->count - first);
    for (int32_t i = 0; i < count; i++) paths[i] = tq_query_path(input, batch, first + i);
    if (list) look_ahead(*list, paths, count);
    for (int32_t i = 0; i < count; i++) answers[first + i] = answer(index, paths[i]);
  }
  return true;
}

bool tq_answer_each_path(const tq_input *input, const tq_batch *batch, tq_path_answerer *answer,
                         void *index, int64_t *answers) {
  return answer_each(input, NULL, batch, answer, index, answers);
}

bool tq_walk_each_path(tq_walker *walker, const tq_batch *batch, tq_path_answerer *answer,
                       int64_t *answers) {
  return answer_each(walker->input, &walker->paths, batch, answer, walker, answers);
}
