// The score of a path whose colours change, by listing the path. O(length) for a query, and O(1)
// for an update.
#include "query/path_score/scores.h"
#include "query/queries.h"
#include "tree/path_list.h"

typedef struct {
  const tq_input *input;
  tq_path_list paths;        // a label is a colour's place among the worths
  tq_scored_colour *colours; // by label; the counts are 0 between queries
} Index;

TQ_HOT int64_t score_of(const Index *index, tq_path path) {
  int32_t length = tq_list_path(index->paths, path, true);
  const int32_t *labels = index->paths.list;
  const int64_t *factors = index->input->scores.factors;
  tq_scored_colour *colours = index->colours;
  int64_t score = 0;
  for (int32_t i = 0; i < length; i++)
    score += colours[labels[i]].worth * factors[colours[labels[i]].count++];
  for (int32_t i = 0; i < length; i++) colours[labels[i]].count = 0;
  return score;
}

static void *build(tq_arena *arena, const tq_input *input) {
  const tq_tree *tree = input->tree;
  Index *index = tq_new(arena, Index, 1);
  tq_scored_colour *colours = tq_new(arena, tq_scored_colour, input->scores.colour_count);
  int32_t *labels = tq_new(arena, int32_t, tree->count);
  if (tq_failed(arena) || !tq_check_scores(arena->error, input)) return NULL;
  for (int32_t label = 0; label < input->scores.colour_count; label++)
    colours[label] = (tq_scored_colour){input->scores.worths[label], 0};
  for (tq_vertex v = 0; v < tree->count; v++)
    labels[tree->node_of[v]] = (int32_t)input->colours[v] - input->graph.first_vertex;
  *index = (Index){input, tq_path_list_new(arena, tree, labels), colours};
  return tq_failed(arena) ? NULL : index;
}

static bool answer(tq_arena *arena, void *untyped, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  Index *index = untyped;
  const tq_input *input = index->input;
  for (int32_t i = 0; i < batch->count; i++)
    if (batch->kind[i] == TQ_ASK) *answers++ = score_of(index, tq_query_path(input, batch, i));
    else if (batch->kind[i] == TQ_SET_COLOUR)
      index->paths.label[input->tree->node_of[batch->u[i]]] =
          (int32_t)batch->x[i] - input->graph.first_vertex;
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
