// Sad pairs, by the definition: join the ends of all the other edges, and count who is left apart.
#include "base/union_find.h"
#include "query/question.h"

#include <stdlib.h>

typedef struct {
  int64_t colour;
  tq_vertex vertex;
} Coloured;

static int by_colour(const void *left, const void *right) {
  int64_t a = ((const Coloured *)left)->colour, b = ((const Coloured *)right)->colour;
  return (a > b) - (a < b);
}

// `in_part` is by leader, and all zeros before and after.
static int64_t count_apart(const Coloured *sorted, int32_t n, tq_union_find parts,
                           int32_t *in_part) {
  int64_t apart = 0;
  for (int32_t begin = 0, end = 0; begin < n; begin = end) {
    // Each vertex is apart from the earlier ones of its colour, except those in its own part.
    for (; end < n && sorted[end].colour == sorted[begin].colour; end++)
      apart += end - begin - in_part[tq_leader(parts, sorted[end].vertex)]++;
    for (int32_t i = begin; i < end; i++) in_part[tq_leader(parts, sorted[i].vertex)] = 0;
  }
  return apart;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_input *input = index;
  int32_t n = input->graph.vertex_count;
  Coloured *sorted = tq_new(arena, Coloured, n);
  int32_t *in_part = tq_new_zeroed(arena, int32_t, n);
  if (tq_failed(arena)) return false;
  for (tq_vertex v = 0; v < n; v++) sorted[v] = (Coloured){input->colours[v], v};
  qsort(sorted, (size_t)n, sizeof *sorted, by_colour);

  tq_mark mark = tq_arena_mark(arena);
  for (int32_t i = 0; i < batch->count; i++) {
    tq_union_find parts = tq_union_find_new(arena, n);
    if (tq_failed(arena)) return false;
    for (int32_t e = 0; e < input->graph.edge_count; e++) {
      tq_edge edge = input->graph.edges[e];
      if (edge.u != batch->u[i] && edge.v != batch->u[i]) tq_unite(parts, edge.u, edge.v);
    }
    answers[i] = count_apart(sorted, n, parts, in_part);
    tq_arena_rewind(arena, mark);
  }
  return true;
}

const tq_algorithm tq_sad_pairs_naive = {
    .id = "naive",
    .complexity = "O(n log n + q (n + m))",
    .idea = "Finds the components again, without each vertex's edges.",
    .file = __FILE__,
    .build = tq_no_index,
    .answer = answer,
};
