// Takes a batch from the caller's arrays to the subject's live graph.
#include "api/check.h"
#include "base/names.h"
#include "query/questions.h"

#include <string.h>

// Balls have a call of their own, and a modulus comes only with a judge's text.
static const tq_question *const QUESTIONS[] = {
    &tq_path_distinct_question,
    &tq_path_distinct_online_question,
    &tq_path_couples_question,
    &tq_path_mex_question,
    &tq_path_inversions_question,
    &tq_path_gaps_question,
    &tq_path_sum_question,
    &tq_path_max_question,
    &tq_path_best_run_question,
    &tq_ring_best_run_question,
    &tq_subtree_distinct_question,
    &tq_subtree_frequent_question,
    &tq_subtree_sum_question,
    &tq_range_distinct_question,
    &tq_range_inversions_question,
    &tq_sad_pairs_question,
    &tq_lca_question,
    &tq_jump_question,
    &tq_distance_question,
    &tq_path_cover_question,
    &tq_path_kth_question,
    &tq_path_score_question,
    &tq_path_max_value_question,
    &tq_path_colour_runs_question,
    &tq_subtree_modes_question,
    &tq_range_weighted_mode_question,
    &tq_range_distinct_dynamic_question,
    &tq_nearest_marked_question,
    &tq_nearest_marked_growing_question,
    NULL,
};

static const tq_question *find_question(tq_error *error, const char *id) {
  if (!tq_check_given(error, "a question's id", id, 1)) return NULL;
  const char *ids[TQ_MOST_NAMES];
  int32_t count = 0;
  for (; QUESTIONS[count]; count++) {
    ids[count] = QUESTIONS[count]->id;
    if (strcmp(ids[count], id) == 0) return QUESTIONS[count];
  }
  if (strcmp(id, tq_ball_union_question.id) == 0)
    tq_fail(error, TQ_ARGUMENT, "ball-union is asked with tq_submit_balls");
  else if (strcmp(id, tq_path_subtree_sum_question.id) == 0)
    tq_fail(error, TQ_ARGUMENT, "%s is only for text: ask path-sum or subtree-sum", id);
  else tq_fail_unknown(error, "question", id, ids, count);
  return NULL;
}

static void run(tq_subject *subject, const tq_question *question, const char *algorithm_id,
                const tq_batch *batch) {
  tq_context *context = subject->context;
  const tq_algorithm *algorithm;
  if (!tq_find_algorithm(&context->error, question, algorithm_id ? algorithm_id : "auto",
                         &algorithm))
    return;
  // Taken first: once the batch has run, nothing may fail.
  int64_t *answers = tq_output_items(context, batch->ask_count, sizeof *answers);
  tq_lap(context, TQ_PARSE);
  if (answers) tq_live_run(subject->live, question, algorithm, batch, answers);
}

tq_status tq_submit(tq_subject *subject, const char *question_id, const char *algorithm_id,
                    int32_t count, const uint8_t *kinds, const int32_t *u, const int32_t *v,
                    const int64_t *x) {
  if (!subject) return TQ_ARGUMENT;
  tq_call_begin(subject->context);
  const tq_question *question = find_question(&subject->context->error, question_id);
  tq_batch batch = {.count = count, .kind = kinds, .u = u, .v = v, .x = x};
  if (question && tq_check_batch(subject, question, &batch))
    run(subject, question, algorithm_id, &batch);
  return tq_array_call_end(subject->context);
}

tq_status tq_update(tq_subject *subject, int32_t count, const uint8_t *kinds, const int32_t *u,
                    const int32_t *v, const int64_t *x) {
  if (!subject) return TQ_ARGUMENT;
  tq_call_begin(subject->context);
  static const unsigned TAKES[] = {[TQ_TREE] = TQ_VALUE_UPDATES | TQ_WEIGHT_UPDATES |
                                               TQ_COLOUR_UPDATES | TQ_MARK_UPDATES,
                                   [TQ_RING] = TQ_VALUE_UPDATES | TQ_WEIGHT_UPDATES,
                                   [TQ_SEQUENCE] = 1 << TQ_SET_COLOUR};
  // A graph takes none, and is refused for not being a tree.
  tq_structure structure = subject->structure == TQ_GRAPH ? TQ_TREE : subject->structure;
  const tq_question any = {
      .id = "tq_update", .structure = structure, .asks = TQ_VERTEX, .updates = TAKES[structure]};
  tq_batch batch = {.count = count, .kind = kinds, .u = u, .v = v, .x = x};
  if (tq_check_batch(subject, &any, &batch)) {
    if (batch.ask_count == 0) tq_live_update(subject->live, &batch);
    else tq_fail(&subject->context->error, TQ_ARGUMENT, "expected only updates, found TQ_ASK");
  }
  return tq_array_call_end(subject->context);
}

static bool check_balls(const tq_subject *subject, const int32_t *sizes, tq_batch *batch) {
  tq_arena *scratch = &subject->context->scratch;
  tq_error *error = scratch->error;
  if (!tq_check_structure(subject, tq_ball_union_question.id, TQ_TREE) ||
      !tq_check_count(error, "operations", batch->count, 0) ||
      !tq_check_given(error, "sizes", sizes, batch->count))
    return false;
  int32_t *starts = tq_new_zeroed(scratch, int32_t, batch->count + 1);
  batch->kind = tq_new_zeroed(scratch, uint8_t, batch->count);
  if (tq_failed(scratch)) return false;
  batch->u = starts;
  batch->v = starts + 1;

  int32_t last = tq_subject_input(subject)->graph.vertex_count - 1;
  for (int32_t i = 0; i < batch->count; i++) {
    bool good = tq_check_count(error, "balls", sizes[i], 0) &&
                tq_check_count(error, "balls in all", starts[i] + sizes[i], 0) &&
                tq_check_given(error, "balls", batch->balls, sizes[i]);
    if (good) starts[i + 1] = starts[i] + sizes[i];
    for (int32_t k = starts[i]; good && k < starts[i + 1]; k++)
      good = tq_check_range(error, "a centre", batch->balls[k].centre, 0, last) &&
             tq_check_range(error, "a radius", batch->balls[k].radius, 0, INT32_MAX);
    if (good) continue;
    if (batch->count > 1) error->operation = i;
    return false;
  }
  return true;
}

tq_status tq_submit_balls(tq_subject *subject, const char *algorithm_id, int32_t count,
                          const int32_t *sizes, const int32_t *balls) {
  if (!subject) return TQ_ARGUMENT;
  tq_call_begin(subject->context);
  tq_batch batch = {.count = count, .ask_count = count, .balls = (const tq_ball *)balls};
  if (check_balls(subject, sizes, &batch))
    run(subject, &tq_ball_union_question, algorithm_id, &batch);
  return tq_array_call_end(subject->context);
}
