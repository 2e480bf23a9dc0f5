#include "query/pair_chunks.h"

TQ_HOT void load(const tq_node *node_of, const tq_batch *batch, int32_t first,
                 tq_pair_chunk *chunk) {
  const tq_vertex *u = batch->u + first, *v = batch->v + first;
  int32_t count = chunk->count = tq_min(TQ_CHUNK, batch->count - first);
  chunk->x = batch->x ? batch->x + first : NULL;
  for (int32_t i = 0; i < count; i++) {
    chunk->u[i] = node_of[u[i]];
    chunk->v[i] = node_of[v[i]];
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
    load(tree->node_of, batch, first, &chunk);
    answer_chunk(index, &chunk);
    store(tree->vertex_of, &chunk, answers + first);
  }
  return true;
}

static int32_t light_edges_above(const tq_tree *tree, tq_vertex v) {
  int32_t count = 0;
  for (tq_node x = tree->node_of[v]; tree->head[x] > 0; x = tree->parent[tree->head[x]]) count++;
  return count;
}

bool tq_climbs_are_short(const tq_tree *tree, const tq_batch *batch) {
  // Leaving a heavy path costs about as much as a query of the table, or as a few of its nodes.
  enum { SAMPLES = 64, NODES_FOR_A_CLIMB = 8 };
  int32_t stride = batch->count / SAMPLES + 1;
  int64_t climbs = 0;
  bool always_one = true; // as on a star, where the branch never mispredicts
  for (int32_t i = 0; i < batch->count; i += stride) {
    int32_t from_u = light_edges_above(tree, batch->u[i]),
            from_v = light_edges_above(tree, batch->v[i]);
    climbs += from_u + from_v;
    always_one = always_one && from_u == 1 && from_v == 1;
  }
  return always_one || climbs * stride < batch->count / 2 + tree->count / NODES_FOR_A_CLIMB;
}
