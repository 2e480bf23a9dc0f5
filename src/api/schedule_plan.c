// Checks the queries of a schedule, and puts them in the order for its variant of Mo's algorithm.
#include "api/schedule.h"
#include "mo/time_axis.h"
#include "query/queries.h"

typedef struct {
  tq_schedule_kind kind;
  tq_batch queries;
  enum { PLAIN, ROLLBACK, TIMED } variant;
  int32_t update_count;
  const int32_t *items, *first_queries;
} Request;

static bool check_updates(const tq_subject *subject, const Request *request) {
  tq_error *error = &subject->context->error;
  const tq_graph *graph = &tq_subject_input(subject)->graph;
  int32_t count = request->update_count;
  int32_t items = request->kind == TQ_OVER_PATH_EDGES ? graph->edge_count : graph->vertex_count;
  if (!tq_check_count(error, "updates", count, 0) ||
      !tq_check_given(error, "items", request->items, count) ||
      !tq_check_given(error, "first_queries", request->first_queries, count))
    return false;
  for (int32_t k = 0; k < count; k++)
    if (!tq_check_range(error, "an item", request->items[k], 0, items - 1) ||
        !tq_check_range(error, "a first query", request->first_queries[k],
                        k ? request->first_queries[k - 1] : 0, request->queries.count)) {
      tq_error_append(error, " (update %d)", k);
      return false;
    }
  return true;
}

static void place_in_time(tq_schedule *schedule, const Request *request) {
  int32_t *time_of = tq_new(&schedule->arena, int32_t, schedule->count);
  int32_t *updated = tq_new(&schedule->arena, int32_t, request->update_count);
  if (!updated) return;
  for (int32_t k = 0; k < request->update_count; k++) updated[k] = request->items[k];
  for (int32_t query = 0, time = 0; query < schedule->count; query++) {
    while (time < request->update_count && request->first_queries[time] <= query) time++;
    time_of[query] = time;
  }
  schedule->time_of = time_of;
  schedule->updated = updated;
}

static void order_points(tq_schedule *schedule, const tq_point *points, int32_t side) {
  tq_arena *arena = &schedule->arena;
  if (!points) return;
  schedule->order = schedule->time_of
                        ? tq_order_in_time(arena, points, schedule->time_of, schedule->count, side)
                        : tq_order_points(arena, points, schedule->count, side, TQ_HILBERT_ORDER);
}

static void order_paths(tq_schedule *schedule, const tq_input *input, const Request *request) {
  tq_arena *arena = &schedule->arena;
  const tq_tree *tree = input->tree;
  const tq_path *paths = schedule->paths = tq_query_paths(arena, input, &request->queries);
  schedule->window = tq_path_window_new(tree);
  if (request->variant == ROLLBACK)
    schedule->cuts = tq_cut_paths(arena, tree, paths, schedule->count);
  else order_points(schedule, tq_path_points(arena, tree, paths, schedule->count), 2 * tree->count);
  if (schedule->kind != TQ_OVER_PATH_EDGES) return;

  int32_t *edge_above = tq_new(arena, int32_t, tree->count);
  for (int32_t i = 0; edge_above && i < input->graph.edge_count; i++)
    edge_above[tq_node_below(tree, input->graph.edges[i])] = i;
  schedule->item_of = edge_above;
}

static void order_ranges(tq_schedule *schedule, const tq_input *input, const Request *request) {
  tq_arena *arena = &schedule->arena;
  int32_t n = input->graph.vertex_count;
  const tq_range *ranges = schedule->ranges = tq_query_ranges(arena, input, &request->queries);
  if (request->variant == ROLLBACK)
    schedule->cuts = tq_cut_ranges(arena, ranges, schedule->count, n);
  else order_points(schedule, tq_range_points(arena, ranges, schedule->count), n + 1);
}

static tq_schedule *plan(tq_subject *subject, Request *request) {
  tq_arena arena = tq_arena_beside(&subject->context->scratch);
  tq_schedule_kind kind = request->kind;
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
  if (!tq_check_batch(subject, &like, &request->queries) || !check_updates(subject, request))
    return NULL;
  tq_schedule *schedule = tq_new(&arena, tq_schedule, 1);
  if (!schedule) return NULL;

  const tq_input *input = tq_subject_input(subject);
  int32_t n = input->graph.vertex_count;
  *schedule = (tq_schedule){.arena = arena,
                            .kind = kind,
                            .count = request->queries.count,
                            .item_of = input->tree ? input->tree->vertex_of : NULL,
                            .room = 1 << tq_bit_width((uint64_t)n)};
  schedule->queue = tq_new(&schedule->arena, tq_node, schedule->room);
  schedule->inside = tq_new_zeroed(&schedule->arena, bool, n);
  // For one query, each end moves at most n times. With rollback, the window may also empty.
  int32_t for_a_query = (request->variant == ROLLBACK ? 3 : 2) * n + request->update_count + 2;
  schedule->moves = tq_new(&schedule->arena, int32_t, TQ_SCHEDULE_CHUNK + for_a_query);
  if (request->variant == TIMED) place_in_time(schedule, request);
  if (over_paths) order_paths(schedule, input, request);
  else order_ranges(schedule, input, request);
  if (!tq_failed(&arena)) return schedule;
  tq_schedule_destroy(schedule);
  return NULL;
}

static tq_schedule *create(tq_subject *subject, Request request) {
  if (!subject) return NULL;
  tq_call_begin(subject->context);
  tq_schedule *schedule = plan(subject, &request);
  tq_array_call_end(subject->context);
  return schedule;
}

tq_schedule *tq_schedule_create(tq_subject *subject, tq_schedule_kind kind, int32_t count,
                                const int32_t *u, const int32_t *v) {
  return create(subject, (Request){kind, {count, .u = u, .v = v}, .variant = PLAIN});
}

tq_schedule *tq_schedule_with_rollback(tq_subject *subject, tq_schedule_kind kind, int32_t count,
                                       const int32_t *u, const int32_t *v) {
  return create(subject, (Request){kind, {count, .u = u, .v = v}, .variant = ROLLBACK});
}

tq_schedule *tq_schedule_with_updates(tq_subject *subject, tq_schedule_kind kind, int32_t count,
                                      const int32_t *u, const int32_t *v, int32_t update_count,
                                      const int32_t *items, const int32_t *first_queries) {
  return create(
      subject, (Request){kind, {count, .u = u, .v = v}, TIMED, update_count, items, first_queries});
}
