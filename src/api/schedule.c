// Mo's algorithm with the statistic left out: the caller is handed the moves, a chunk at a time.
#include "api/check.h"
#include "mo/path_window.h"
#include "query/queries.h"

// A chunk ends with the first query that takes it past this many moves.
enum { CHUNK = 1 << 14, ACTION_BITS = 3 };

struct tq_schedule {
  tq_arena arena;
  tq_schedule_kind kind;
  int32_t count, visited;
  const tq_keyed *order;
  const tq_path *paths; // either these,
  tq_path_window window;
  const tq_range *ranges; // or these
  tq_range range;
  const int32_t *item_of; // by node: its vertex, or the edge above it; NULL for a sequence

  tq_node *queue; // circular; the nodes in the window
  int32_t room, front, held;
  int32_t *moves, move_count;
};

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
  emit(schedule, action, schedule->item_of ? schedule->item_of[x] : x);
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

int32_t tq_schedule_next(tq_schedule *schedule) {
  if (!schedule) return 0;
  schedule->move_count = 0;
  while (schedule->move_count < CHUNK) {
    if (schedule->visited == schedule->count) {
      while (schedule->held > 0) take(schedule, TQ_BACK);
      break;
    }
    int32_t query = schedule->order[schedule->visited++].index;
    if (schedule->paths) {
      tq_move_window_to(&schedule->window, schedule->paths[query]);
      tq_apply_moves_in_order(&schedule->window, schedule, change);
    } else {
      slide_to(schedule, schedule->ranges[query]);
    }
    emit(schedule, TQ_ANSWER, query);
  }
  return schedule->move_count;
}

const int32_t *tq_schedule_moves(const tq_schedule *schedule) {
  return schedule ? schedule->moves : NULL;
}

static void order_paths(tq_schedule *schedule, const tq_input *input, const tq_batch *batch) {
  const tq_tree *tree = input->tree;
  schedule->window = tq_path_window_new(tree);
  schedule->paths = tq_query_paths(&schedule->arena, input, batch);
  schedule->order = tq_order_paths(&schedule->arena, tree, schedule->paths, batch->count);
  if (schedule->kind != TQ_OVER_PATH_EDGES) return;

  int32_t *edge_above = tq_new(&schedule->arena, int32_t, tree->count);
  for (int32_t i = 0; edge_above && i < input->graph.edge_count; i++)
    edge_above[tq_node_below(tree, input->graph.edges[i])] = i;
  schedule->item_of = edge_above;
}

static void order_ranges(tq_schedule *schedule, const tq_input *input, const tq_batch *batch) {
  const tq_range *ranges = schedule->ranges = tq_query_ranges(&schedule->arena, input, batch);
  tq_point *points = tq_new(&schedule->arena, tq_point, batch->count);
  if (!points) return;
  for (int32_t i = 0; i < batch->count; i++) points[i] = (tq_point){ranges[i].begin, ranges[i].end};
  schedule->order = tq_order_points(&schedule->arena, points, batch->count,
                                    input->graph.vertex_count + 1, TQ_HILBERT_ORDER);
}

static tq_schedule *plan(tq_subject *subject, tq_schedule_kind kind, tq_batch batch) {
  tq_arena arena = tq_arena_beside(&subject->context->scratch);
  if ((unsigned)kind > TQ_OVER_RANGES) {
    tq_fail(arena.error, TQ_ARGUMENT, "expected a tq_schedule_kind, found %d", (int)kind);
    return NULL;
  }
  bool over_paths = kind == TQ_OVER_PATH_VERTICES || kind == TQ_OVER_PATH_EDGES;
  const tq_question like = {.id = "this schedule",
                            .structure = kind == TQ_OVER_RANGES ? TQ_SEQUENCE : TQ_TREE,
                            .asks = over_paths               ? TQ_PAIR
                                    : kind == TQ_OVER_RANGES ? TQ_HALF_OPEN_RANGE
                                                             : TQ_VERTEX};
  if (!tq_check_batch(subject, &like, &batch)) return NULL;
  tq_schedule *schedule = tq_new(&arena, tq_schedule, 1);
  if (!schedule) return NULL;

  const tq_input *input = tq_subject_input(subject);
  int32_t n = input->graph.vertex_count;
  *schedule = (tq_schedule){.arena = arena,
                            .kind = kind,
                            .count = batch.count,
                            .item_of = input->tree ? input->tree->vertex_of : NULL,
                            .room = 1 << tq_bit_width((uint64_t)n)};
  schedule->queue = tq_new(&schedule->arena, tq_node, schedule->room);
  // For one query, each end moves at most n times.
  schedule->moves = tq_new(&schedule->arena, int32_t, CHUNK + 2 * n + 2);
  if (over_paths) order_paths(schedule, input, &batch);
  else order_ranges(schedule, input, &batch);
  if (!tq_failed(&arena)) return schedule;
  tq_schedule_destroy(schedule);
  return NULL;
}

tq_schedule *tq_schedule_create(tq_subject *subject, tq_schedule_kind kind, int32_t count,
                                const int32_t *u, const int32_t *v) {
  if (!subject) return NULL;
  tq_call_begin(subject->context);
  tq_schedule *schedule = plan(subject, kind, (tq_batch){.count = count, .u = u, .v = v});
  tq_array_call_end(subject->context);
  return schedule;
}

void tq_schedule_destroy(tq_schedule *schedule) {
  if (!schedule) return;
  tq_arena arena = schedule->arena; // a copy, since the schedule itself lies in it
  tq_arena_clear(&arena);
}
