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

void tq_name_vertices(const tq_vertex *vertex_of, tq_pair_chunk *chunk) {
  int32_t count = chunk->count;
  for (int32_t i = 0; i < count; i++) chunk->v[i] = chunk->u[i] & ~(chunk->u[i] >> 31);
  tq_look_up_each(vertex_of, chunk->v, chunk->v, count);
  for (int32_t i = 0; i < count; i++) chunk->u[i] = chunk->v[i] | chunk->u[i] >> 31;
}

TQ_HOT void store(const tq_pair_chunk *chunk, int64_t *answers) {
  for (int32_t i = 0; i < chunk->count; i++) answers[i] = chunk->u[i];
}

bool tq_answer_in_chunks(const tq_tree *tree, const void *index, tq_answer_chunk *answer_chunk,
                         const tq_batch *batch, int64_t *answers) {
  tq_pair_chunk chunk;
  for (int32_t first = 0; first < batch->count; first += TQ_CHUNK) {
    load(tree, batch, first, &chunk);
    answer_chunk(index, &chunk);
    if (tree) tq_name_vertices(tree->vertex_of, &chunk);
    store(&chunk, answers + first);
  }
  return true;
}
