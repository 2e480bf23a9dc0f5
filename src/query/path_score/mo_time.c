// The score of a path whose colours change, by Mo's algorithm with a time axis.
// O(n sqrt q + q n^(2/3)).
//
// The score depends only on how often each colour occurs. So a vertex that enters as the k-th of
// its colour adds that colour's worth times factor k, and one that leaves takes the same away.
#include "query/path_score/scores.h"
#include "query/recolouring.h"

typedef struct {
  tq_timeline timeline;
  tq_scored_colour *colours; // by label
  const int64_t *factors;
  int64_t score;
} Scoring;

static inline void change_colour(void *statistic, int32_t label, int32_t change) {
  Scoring *scoring = statistic;
  tq_scored_colour *colour = &scoring->colours[label];
  if (change == TQ_ENTER) scoring->score += colour->worth * scoring->factors[colour->count++];
  else scoring->score -= colour->worth * scoring->factors[--colour->count];
  TQ_TRACE("recount", change > 0, colour->count, scoring->score);
}

static inline void change_node(void *statistic, tq_node x, int32_t change) {
  change_colour(statistic, ((Scoring *)statistic)->timeline.label[x], change);
  TQ_TRACE("pass", x);
}

TQ_HOT int64_t visit(void *statistic, const tq_path_window *window, int32_t query) {
  Scoring scoring = *(Scoring *)statistic; // a copy can stay in registers
  tq_apply_moves(window, &scoring, change_node);
  tq_held_path path = tq_path_in(window);
  tq_move_in_time(&scoring.timeline, query, &path, tq_path_holds, &scoring, change_colour);
  *(Scoring *)statistic = scoring;
  return scoring.score;
}

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_check_scores(arena->error, input) ? tq_recolouring_build(arena, input) : NULL;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_input *input = ((tq_recolouring *)index)->input;
  tq_timed_batch timed;
  if (!tq_lay_out_in_time(arena, index, batch, &timed)) return false;
  Scoring scoring = {timed.timeline, tq_new(arena, tq_scored_colour, timed.label_count),
                     input->scores.factors, 0};
  tq_path *paths = tq_query_paths(arena, input, &timed.queries);
  if (!paths) return false;
  for (int32_t label = 0; label < timed.label_count; label++)
    scoring.colours[label] = (tq_scored_colour){tq_worth_of(input, timed.colour_of[label]), 0};
  return tq_mo_paths_in_time(arena, input->tree, paths, timed.timeline.time_of, batch->ask_count,
                             visit, &scoring, answers);
}

const tq_algorithm tq_path_score_mo_time = {
    .id = "mo-time",
    .complexity = "O(n √q + q ∛n²)",
    .idea = "Moves the path's two ends through the tree, and its time through the updates.",
    .file = __FILE__,
    .trace = "mo-time-walk",
    .build = build,
    .answer = answer,
};
