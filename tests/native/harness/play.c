#include "play.h"

typedef struct {
  Script script;
  tq_context *context, *judge; // the subject's, and that of the fresh ones it is compared with
  tq_subject *subject;
  Model model;
  bool values_updated;
} Player;

// After running out of memory the same call must work, as if nothing had happened.
static bool must_retry(Player *player) {
  if (tq_error_code(player->context) != TQ_MEMORY) return false;
  CHECK(player->script.failing_allocation > 0 && player->context->ledger.failure_countdown == 0);
  player->script.failing_allocation = -1;
  return true;
}

static void check_batch(Player *player, const char *algorithm, const Batch *batch,
                        const Outcome *expected) {
  now_trying("%s by %s, on arrays", batch->question ? batch->question->id : "updates", algorithm);
  do submit(player->subject, algorithm, batch);
  while (must_retry(player));
  Outcome found = outcome_of(player->context);
  // Updated values no longer stand in for colours, which a fresh subject cannot know.
  bool lost_colours = batch->question &&
                      batch->question->reads & ~player->model.arrays & TQ_COLOURS &&
                      player->values_updated;
  if (lost_colours) CHECK(found.error.code == TQ_ARGUMENT);
  else check_same(&found, expected);
  free_outcome(&found);
}

static void play_batch(Player *player, const tq_question *question) {
  Choices *choices = &player->script.choices;
  Batch batch;
  choose_batch(choices, question, &player->model, &batch);
  tq_subject *fresh = create_subject(player->judge, &player->model);
  CHECK(fresh);
  submit(fresh, "naive", &batch);
  Outcome expected = outcome_of(player->judge);
  tq_subject_destroy(fresh);

  if (player->script.algorithm || !question) {
    check_batch(player, question ? player->script.algorithm : "none", &batch, &expected);
  } else {
    // A batch that changes the subject can go to only one algorithm.
    int32_t count = 0;
    while (algorithm_at(question, count)) count++;
    int32_t chosen = choose(choices, count + 1);
    bool try_all = chosen == count && (!batch.has_updates || expected.error.code != TQ_OK);
    for (int32_t i = 0; i < count; i++)
      if (try_all || i == chosen % count)
        check_batch(player, algorithm_at(question, i), &batch, &expected);
  }
  if (tq_error_code(player->context) == TQ_OK) {
    update_model(&player->model, &batch);
    for (int32_t i = 0; i < batch.count && (!question || question->updates); i++)
      player->values_updated |= TQ_VALUE_UPDATES >> batch.kinds[i] & 1;
  }
  free_outcome(&expected);
}

static void list_block(tq_subject *subject, int32_t which, const Batch *chosen) {
  if (which == 0) tq_list_euler_tour(subject);
  else if (which == 1) tq_list_heavy_paths(subject);
  else if (which == 2) tq_list_centroid_tree(subject);
  else if (which == 3) tq_list_virtual_tree(subject, chosen->count, chosen->u);
  else tq_list_block_cut_tree(subject);
}

static void play_building_block(Player *player) {
  Batch chosen;
  choose_batch(&player->script.choices, &tq_lca_question, &player->model, &chosen);
  int32_t which = choose(&player->script.choices, 5);
  now_trying("building block %d", which);
  tq_subject *fresh = create_subject(player->judge, &player->model);
  list_block(fresh, which, &chosen);
  do list_block(player->subject, which, &chosen);
  while (must_retry(player));
  Outcome found = outcome_of(player->context), expected = outcome_of(player->judge);
  check_same(&found, &expected);
  free_outcome(&found);
  free_outcome(&expected);
  tq_subject_destroy(fresh);
}

// The moves must answer each query once, and take out just what they put in: with rollback,
// the latest first.
static void play_schedule(Player *player) {
  Choices *choices = &player->script.choices;
  tq_schedule_kind kind = (tq_schedule_kind)choose(choices, TQ_OVER_RANGES + 1);
  Batch queries;
  choose_batch(choices, kind == TQ_OVER_RANGES ? &tq_range_distinct_question : &tq_lca_question,
               &player->model, &queries);
  now_trying("a schedule of kind %d", kind);
  enum { PLAIN, ROLLBACK, TIMED };
  int32_t variant = choose(choices, TIMED + 1);
  // One update before each query, of what that query starts at.
  int32_t first_queries[MOST_OPERATIONS], count = queries.count;
  for (int32_t i = 0; i < count; i++) first_queries[i] = i;
  tq_subject *subject = player->subject;
  tq_schedule *schedule;
  do
    schedule = variant == TIMED
                   ? tq_schedule_with_updates(subject, kind, count, queries.u, queries.v, count,
                                              queries.u, first_queries)
                   : (variant == PLAIN ? tq_schedule_create : tq_schedule_with_rollback)(
                         subject, kind, count, queries.u, queries.v);
  while (must_retry(player));
  CHECK(!schedule == (tq_error_code(player->context) != TQ_OK));
  if (!schedule) return;

  int32_t answered[MOST_OPERATIONS] = {0}, inside[MOST_EDGES] = {0};
  int32_t added[MOST_EDGES], held = 0, now = 0;
  while ((count = tq_schedule_next(schedule)))
    for (int32_t i = 0; i < count; i++) {
      int32_t item = tq_schedule_moves(schedule)[i] / 8,
              action = tq_schedule_moves(schedule)[i] % 8;
      if (action == TQ_ANSWER) {
        answered[item]++;
        CHECK(now == (variant == TIMED ? item + 1 : 0));
      } else if (action > TQ_ANSWER) {
        CHECK(item / 2 == (action == TQ_APPLY_UPDATE ? now++ : --now));
        CHECK(item % 2 == inside[queries.u[item / 2]]);
      } else {
        CHECK((inside[item] ^= 1) == (action <= TQ_ADD_BACK));
        if (inside[item]) added[held++] = item;
        else CHECK(held > 0 && (added[--held] == item || variant != ROLLBACK));
      }
    }
  CHECK(now == 0);
  for (int32_t i = 0; i < MOST_OPERATIONS; i++) CHECK(answered[i] == (i < queries.count));
  for (int32_t i = 0; i < MOST_EDGES; i++) CHECK(!inside[i]);
  tq_schedule_destroy(schedule);
}

static void play_step(Player *player) {
  Choices *choices = &player->script.choices;
  int32_t step = player->script.algorithm ? 0 : choose(choices, 16);
  if (step < 8) play_batch(player, player->script.question);
  else if (step < 13) play_batch(player, tq_problem_at(choose(choices, problem_count()))->question);
  else if (step == 13) play_batch(player, NULL);
  else if (step == 14) play_building_block(player);
  else play_schedule(player);
}

bool play(Script script) {
  Player player = {script, tq_context_create(), tq_context_create(), .subject = NULL};
  CHECK(player.context && player.judge);
  player.context->ledger.failure_countdown = script.failing_allocation;
  choose_model(&player.script.choices, script.question, &player.model);
  now_trying("creating a subject for %s", script.question->id);
  do player.subject = create_subject(player.context, &player.model);
  while (must_retry(&player));
  CHECK(player.subject || !script.choices.tame);
  CHECK(!player.subject == (tq_error_code(player.context) != TQ_OK));

  for (int32_t i = 0; player.subject && i < script.steps; i++) play_step(&player);
  bool reached = script.failing_allocation > 0 && player.context->ledger.failure_countdown == 0;
  tq_subject_destroy(player.subject);
  check_empty_and_destroy(player.context);
  check_empty_and_destroy(player.judge);
  return reached;
}
