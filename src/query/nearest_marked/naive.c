// The nearest marked vertex, by the definition: search breadth first until one is reached.
#include "query/question.h"

#include <string.h>

typedef struct {
  tq_adjacency lists;
  bool *marked; // this and the rest: by vertex
  int32_t *distance;
  tq_vertex *queue;
  int32_t count;
} Naive;

static int32_t search(Naive *naive, tq_vertex start) {
  for (tq_vertex v = 0; v < naive->count; v++) naive->distance[v] = v == start ? 0 : TQ_NONE;
  naive->queue[0] = start;
  for (int32_t visited = 0, found = 1; visited < found; visited++) {
    tq_vertex at = naive->queue[visited];
    if (naive->marked[at]) return naive->distance[at];
    for (int32_t slot = naive->lists.first[at]; slot < naive->lists.first[at + 1]; slot++) {
      tq_vertex next = naive->lists.neighbour[slot];
      if (naive->distance[next] != TQ_NONE) continue;
      naive->distance[next] = naive->distance[at] + 1;
      naive->queue[found++] = next;
    }
  }
  return -1;
}

static void *build(tq_arena *arena, const tq_input *input) {
  int32_t n = input->graph.vertex_count;
  Naive *naive = tq_new(arena, Naive, 1);
  if (!naive) return NULL;
  *naive = (Naive){tq_adjacency_build(arena, &input->graph), tq_new(arena, bool, n),
                   tq_new(arena, int32_t, n), tq_new(arena, tq_vertex, n), n};
  if (tq_failed(arena)) return NULL;
  memcpy(naive->marked, input->marks, (size_t)n * sizeof *input->marks);
  return naive;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  Naive *naive = index;
  for (int32_t i = 0; i < batch->count; i++) {
    if (batch->kind[i] == TQ_ASK) *answers++ = search(naive, batch->u[i]);
    if (batch->kind[i] == TQ_MARK) naive->marked[batch->u[i]] = true;
    if (batch->kind[i] == TQ_TOGGLE_MARK) naive->marked[batch->u[i]] ^= true;
  }
  return true;
}

const tq_algorithm tq_nearest_marked_naive = {
    .id = "naive",
    .complexity = "O(q n)",
    .idea = "Searches breadth first from each vertex that is asked about.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
