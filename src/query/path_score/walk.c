// The score of a path whose colours change, by visiting its vertices. O(length) for a query, and
// O(1) for an update.
#include "query/path_score/scores.h"
#include "query/queries.h"

#include <string.h>

// A heavy path's worths and labels are read in order, so only the counts are read at random.
typedef struct {
  const tq_input *input;
  int64_t *worth; // by node
  int32_t *label; // by node: its colour's place among the worths
  int32_t *count; // by label; 0 between queries
} Index;

static inline void paint(const Index *index, tq_vertex v, int64_t colour) {
  tq_node x = index->input->tree->node_of[v];
  index->worth[x] = tq_worth_of(index->input, colour);
  index->label[x] = (int32_t)colour - index->input->graph.first_vertex;
}

TQ_HOT int64_t score_of(const Index *index, tq_path path) {
  const Index at = *index; // a copy can stay in registers
  const int64_t *factors = at.input->scores.factors;
  tq_segment segments[TQ_MOST_SEGMENTS];
  int32_t segment_count = tq_split_path(at.input->tree, path, true, segments), length = 0;
  int64_t score = 0;
  for (int32_t i = 0; i < segment_count; i++) {
    tq_range nodes = segments[i].nodes;
    for (tq_node x = nodes.begin; x < nodes.end; x++)
      score += at.worth[x] * factors[at.count[at.label[x]]++];
    length += nodes.end - nodes.begin;
  }
  TQ_WORK(length);

  // Clearing in order is some ten times as quick, for each count, as clearing at random.
  int32_t colour_count = at.input->scores.colour_count;
  if (length > colour_count / 10) memset(at.count, 0, (size_t)colour_count * sizeof *at.count);
  else
    for (int32_t i = 0; i < segment_count; i++)
      for (tq_node x = segments[i].nodes.begin, end = segments[i].nodes.end; x < end; x++)
        at.count[at.label[x]] = 0;
  return score;
}

static void *build(tq_arena *arena, const tq_input *input) {
  int32_t n = input->tree->count;
  Index *index = tq_new(arena, Index, 1);
  if (!index) return NULL;
  *index = (Index){input, tq_new(arena, int64_t, n), tq_new(arena, int32_t, n),
                   tq_new_zeroed(arena, int32_t, input->scores.colour_count)};
  if (tq_failed(arena) || !tq_check_scores(arena->error, input)) return NULL;
  for (tq_vertex v = 0; v < n; v++) paint(index, v, input->colours[v]);
  return index;
}

static bool answer(tq_arena *arena, void *untyped, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  const Index *index = untyped;
  for (int32_t i = 0; i < batch->count; i++)
    if (batch->kind[i] == TQ_ASK)
      *answers++ = score_of(index, tq_query_path(index->input, batch, i));
    else if (batch->kind[i] == TQ_SET_COLOUR) paint(index, batch->u[i], batch->x[i]);
  return true;
}

const tq_algorithm tq_path_score_walk = {
    .id = "walk",
    .complexity = "O(n + total path length)",
    .idea = "Visits every vertex of each path, a heavy path at a time. Best when paths are short.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
