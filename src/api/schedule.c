// Mo's algorithm with the statistic left out: the caller is handed the moves, a chunk at a time.
#include "api/schedule.h"

enum { ACTION_BITS = 3 };

static void emit(tq_schedule *schedule, tq_action action, int32_t item) {
  TQ_ASSERT(0 <= item && item < 1 << (31 - ACTION_BITS));
  schedule->moves[schedule->move_count++] = item << ACTION_BITS | (int32_t)action;
}

static tq_node *slot_at(const tq_schedule *schedule, tq_end end) {
  int32_t slot = schedule->front + (end == TQ_BACK ? schedule->held - 1 : 0);
  return &schedule->queue[slot & (schedule->room - 1)];
}

// Reports x, which is just outside the window at this end.
static void report(tq_schedule *schedule, tq_action action, tq_node x, tq_end end) {
  if (schedule->kind == TQ_OVER_PATH_EDGES) {
    if (schedule->held == 0) return;
    x = tq_max(x, *slot_at(schedule, end)); // the lower end of the edge between them
  }
  int32_t item = schedule->item_of ? schedule->item_of[x] : x;
  schedule->inside[item] = action <= TQ_ADD_BACK;
  emit(schedule, action, item);
}

static void add(tq_schedule *schedule, tq_node x, tq_end end) {
  report(schedule, end == TQ_FRONT ? TQ_ADD_FRONT : TQ_ADD_BACK, x, end);
  schedule->held++;
  if (end == TQ_FRONT) schedule->front = (schedule->front - 1) & (schedule->room - 1);
  *slot_at(schedule, end) = x;
}

static void take(tq_schedule *schedule, tq_end end) {
  TQ_ASSERT(schedule->held > 0);
  tq_node x = *slot_at(schedule, end);
  schedule->held--;
  if (end == TQ_FRONT) schedule->front = (schedule->front + 1) & (schedule->room - 1);
  report(schedule, end == TQ_FRONT ? TQ_REMOVE_FRONT : TQ_REMOVE_BACK, x, end);
}

static void change(void *schedule, tq_node x, int32_t direction, tq_end end) {
  if (direction == TQ_ENTER) add(schedule, x, end);
  else take(schedule, end);
}

static void slide_to(tq_schedule *schedule, tq_range to) {
  tq_range at = schedule->range;
  if (to.begin >= at.end || to.end <= at.begin) { // what lies between them need not come in
    while (schedule->held > 0) take(schedule, TQ_BACK);
    at = (tq_range){to.begin, to.begin};
  }
  while (at.begin > to.begin) add(schedule, --at.begin, TQ_FRONT);
  while (at.end < to.end) add(schedule, at.end++, TQ_BACK);
  for (; at.begin < to.begin; at.begin++) take(schedule, TQ_FRONT);
  for (; at.end > to.end; at.end--) take(schedule, TQ_BACK);
  schedule->range = to;
}

static void move_to(tq_schedule *schedule, tq_path path) {
  tq_move_window_to(&schedule->window, path);
  tq_apply_moves_in_order(&schedule->window, schedule, change);
}

static void move_in_time(tq_schedule *schedule, int32_t then) {
  while (schedule->now != then) {
    bool forwards = schedule->now < then;
    int32_t update = forwards ? schedule->now++ : --schedule->now;
    emit(schedule, forwards ? TQ_APPLY_UPDATE : TQ_REVERT_UPDATE,
         2 * update + schedule->inside[schedule->updated[update]]);
  }
}

static void visit(tq_schedule *schedule, int32_t query) {
  if (schedule->paths) move_to(schedule, schedule->paths[query]);
  else slide_to(schedule, schedule->ranges[query]);
  if (schedule->time_of) move_in_time(schedule, schedule->time_of[query]);
  emit(schedule, TQ_ANSWER, query);
}

// Between queries the window holds a far part alone, which grew from its pivot.
static void visit_with_rollback(tq_schedule *schedule, tq_cut_query cut, const tq_cut_query *next) {
  if (schedule->paths) {
    tq_path whole = schedule->paths[cut.query], far = whole;
    *(cut.near_end == TQ_FRONT ? &far.u : &far.v) = cut.pivot;
    if (schedule->held == 0) {
      schedule->window = tq_path_window_new(schedule->window.tree);
      move_to(schedule, (tq_path){cut.pivot, cut.pivot});
    }
    move_to(schedule, far);
    move_to(schedule, whole);
    emit(schedule, TQ_ANSWER, cut.query);
    move_to(schedule, far);
  } else {
    tq_range whole = schedule->ranges[cut.query];
    for (tq_node x = cut.pivot + schedule->held; x < whole.end; x++) add(schedule, x, TQ_BACK);
    for (tq_node x = cut.pivot; x-- > whole.begin;) add(schedule, x, TQ_FRONT);
    emit(schedule, TQ_ANSWER, cut.query);
    for (tq_node x = whole.begin; x < cut.pivot; x++) take(schedule, TQ_FRONT);
  }
  if (next && next->pivot == cut.pivot && next->near_end == cut.near_end) return;
  // A path's pivot came in at the back, whichever way the rest grew.
  while (schedule->held > 0)
    take(schedule, cut.near_end == TQ_BACK && schedule->held > 1 ? TQ_FRONT : TQ_BACK);
}

int32_t tq_schedule_next(tq_schedule *schedule) {
  if (!schedule) return 0;
  schedule->move_count = 0;
  while (schedule->move_count < TQ_SCHEDULE_CHUNK) {
    if (schedule->visited == schedule->count) {
      while (schedule->held > 0) take(schedule, TQ_BACK);
      move_in_time(schedule, 0);
      break;
    }
    int32_t turn = schedule->visited++;
    const tq_cut_query *cuts = schedule->cuts;
    if (!cuts) visit(schedule, schedule->order[turn].index);
    else
      visit_with_rollback(schedule, cuts[turn],
                          turn + 1 < schedule->count ? &cuts[turn + 1] : NULL);
  }
  return schedule->move_count;
}

const int32_t *tq_schedule_moves(const tq_schedule *schedule) {
  return schedule ? schedule->moves : NULL;
}

void tq_schedule_destroy(tq_schedule *schedule) {
  if (!schedule) return;
  tq_arena arena = schedule->arena; // a copy, since the schedule itself lies in it
  tq_arena_clear(&arena);
}
