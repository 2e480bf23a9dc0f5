#include "query/pair_chunks.h"

TQ_HOT void load(const tq_tree *tree, const tq_batch *batch, int32_t first, tq_pair_chunk *chunk) {
  const tq_vertex *u = batch->u + first, *v = batch->v + first;
  int32_t count = chunk->count = tq_min(TQ_CHUNK, batch->count - first);
  chunk->x = batch->x ? batch->x + first : NULL;
  const tq_node *node_of = tree ? tree->node_of : NULL;
  for (int32_t i = 0; i < count; i++) {
    chunk->u[i] = tree ? node_of[u[i]] : u[i];
    chunk->v[i] = tree ? node_of[v[i]] : v[i];
  }
}

TQ_HOT void store(const tq_vertex *vertex_of, const tq_pair_chunk *chunk, int64_t *answers) {
  for (int32_t i = 0; i < chunk->count; i++) {
    int32_t none = -(chunk->u[i] == TQ_NONE); // a mask, since a branch here can be a coin toss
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
