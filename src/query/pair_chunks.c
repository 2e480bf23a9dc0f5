#include "query/pair_chunks.h"

#include "base/look_up.h"

#include <string.h>

TQ_HOT void load(const tq_tree *tree, const tq_batch *batch, int32_t first, tq_pair_chunk *chunk) {
  const tq_vertex *u = batch->u + first, *v = batch->v + first;
  int32_t count = chunk->count = tq_min(TQ_CHUNK, batch->count - first);
  chunk->x = batch->x ? batch->x + first : NULL;
  if (tree) {
    tq_look_up_each(tree->node_of, u, chunk->u, count);
    tq_look_up_each(tree->node_of, v, chunk->v, count);
  } else {
    memcpy(chunk->u, u, (size_t)count * sizeof *u);
    memcpy(chunk->v, v, (size_t)count * sizeof *v);
  }
}

TQ_HOT void store(const tq_vertex *vertex_of, const tq_pair_chunk *chunk, int64_t *answers) {
  for (int32_t i = 0; i < chunk->count; i++) {
    int32_t none = tq_mask_if(chunk->u[i] == TQ_NONE);
    answers[i] = vertex_of[chunk->u[i] & ~none] | none;
  }
}

bool tq_answer_in_chunks(const tq_tree *tree, const void *index, tq_answer_chunk *answer_chunk,
                         const tq_batch *batch, int64_t *answers) {
  tq_pair_chunk chunk;
  for (int32_t first = 0; first < batch->count; first += TQ_CHUNK) {
    load(tree, batch, first, &chunk);
    answer_chunk(index, &chunk);
    if (tree) store(tree->vertex_of, &chunk, answers + first);
    else
      for (int32_t i = 0; i < chunk.count; i++) answers[first + i] = chunk.u[i];
  }
  return true;
}
