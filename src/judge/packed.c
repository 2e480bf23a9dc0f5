#include "judge/packed.h"

static void put(tq_buffer *out, int64_t word) { tq_write_bytes(out, &word, sizeof word); }

static void put_array(tq_buffer *out, const int64_t *words, int32_t count) {
  if (words) tq_write_bytes(out, words, (size_t)count * sizeof *words);
}

void tq_pack_case(tq_buffer *out, const tq_case *test_case) {
  const tq_input *input = &test_case->input;
  const tq_batch *batch = &test_case->batch;
  int32_t ball_count = batch->balls ? batch->v[batch->count - 1] : 0;
  int64_t header[] = {input->graph.vertex_count, input->graph.edge_count, batch->count, ball_count,
                      (input->colours ? TQ_COLOURS : 0) | (input->values ? TQ_VALUES : 0) |
                          (input->weights ? TQ_WEIGHTS : 0)};
  put_array(out, header, TQ_COUNT_OF(header));
  for (int32_t i = 0; i < input->graph.edge_count; i++) {
    put(out, input->graph.edges[i].u);
    put(out, input->graph.edges[i].v);
  }
  put_array(out, input->colours, input->graph.vertex_count);
  put_array(out, input->values, input->graph.vertex_count);
  put_array(out, input->weights, input->graph.edge_count);
  for (int32_t i = 0; i < batch->count; i++) {
    int64_t operation[] = {batch->kind[i], batch->u[i], batch->v[i], batch->x ? batch->x[i] : 0};
    put_array(out, operation, TQ_COUNT_OF(operation));
  }
  for (int32_t i = 0; i < ball_count; i++) {
    put(out, batch->balls[i].centre);
    put(out, batch->balls[i].radius);
  }
}

static const int64_t *take_array(tq_unpacker *words, int64_t count) {
  if (count > words->end - words->next) {
    tq_fail(words->arena->error, TQ_ARGUMENT, "a case has fewer numbers than its counts promise");
    return NULL;
  }
  words->next += count;
  return words->next - count;
}

// A word from 0 to `most`; 0 on failure.
static int32_t take(tq_unpacker *words, int32_t most) {
  const int64_t *word = take_array(words, 1);
  if (!word) return 0;
  if (*word >= 0 && *word <= most) return (int32_t)*word;
  tq_fail(words->arena->error, TQ_RANGE, "expected a number from 0 to %d in a case, found %lld",
          most, (long long)*word);
  return 0;
}

static bool unpack_batch(tq_unpacker *words, int32_t count, int32_t ball_count, tq_case *test_case,
                         bool asks_balls) {
  tq_arena *arena = words->arena;
  uint8_t *kind = tq_new(arena, uint8_t, count);
  int32_t *u = tq_new(arena, int32_t, count), *v = tq_new(arena, int32_t, count);
  int64_t *x = tq_new(arena, int64_t, count);
  tq_ball *balls = tq_new(arena, tq_ball, ball_count);
  int32_t ask_count = 0, most = asks_balls ? ball_count : TQ_MOST_ITEMS;
  for (int32_t i = 0; i < count && !tq_failed(arena); i++) {
    kind[i] = (uint8_t)take(words, TQ_OPERATION_COUNT - 1);
    u[i] = take(words, most);
    v[i] = take(words, most);
    const int64_t *number = take_array(words, 1);
    x[i] = number ? *number : 0;
    ask_count += kind[i] == TQ_ASK;
  }
  for (int32_t i = 0; i < ball_count && !tq_failed(arena); i++) {
    balls[i].centre = take(words, TQ_MOST_ITEMS);
    balls[i].radius = take(words, INT32_MAX);
  }
  test_case->batch = (tq_batch){count, ask_count, kind, u, v, x, balls};
  return !tq_failed(arena);
}

int32_t tq_unpack_case_count(tq_unpacker *words) { return take(words, TQ_MOST_ITEMS); }

bool tq_unpack_case(tq_unpacker *words, const tq_problem *problem, tq_case *test_case) {
  tq_arena *arena = words->arena;
  const tq_question *question = problem->question;
  int32_t n = take(words, TQ_MOST_ITEMS), edge_count = take(words, TQ_MOST_ITEMS);
  int32_t operation_count = take(words, TQ_MOST_ITEMS);
  int32_t ball_count = take(words, (int32_t)tq_min64((words->end - words->next) / 2, INT32_MAX));
  unsigned present = (unsigned)take(words, TQ_COLOURS | TQ_VALUES | TQ_WEIGHTS);
  unsigned differing = present ^ (question->reads & ~(unsigned)TQ_BINARY_VALUES);
  if (differing)
    return tq_fail(arena->error, TQ_ARGUMENT, "a case of %s %s %s", problem->id,
                   present & differing & -differing ? "has no" : "needs",
                   differing & TQ_COLOURS  ? "colours"
                   : differing & TQ_VALUES ? "values"
                                           : "weights");

  int32_t due = question->structure == TQ_GRAPH      ? edge_count
                : question->structure == TQ_SEQUENCE ? 0
                                                     : n - (question->structure == TQ_TREE);
  if (due < 0) return tq_fail(arena->error, TQ_RANGE, "expected at least 1 vertex in a case");
  if (edge_count != due)
    return tq_fail(arena->error, TQ_ARGUMENT, "expected %d edges in a case of %s, found %d", due,
                   problem->id, edge_count);

  tq_edge *edges = tq_new(arena, tq_edge, edge_count);
  for (int32_t i = 0; i < edge_count && !tq_failed(arena); i++) {
    edges[i].u = take(words, TQ_MOST_ITEMS);
    edges[i].v = take(words, TQ_MOST_ITEMS);
  }
  tq_input *input = &test_case->input;
  *input = (tq_input){.graph = {n, edge_count, edges, tq_first_vertex(problem)}};
  if (present & TQ_COLOURS) input->colours = take_array(words, n);
  if (present & TQ_VALUES) input->values = take_array(words, n);
  if (present & TQ_WEIGHTS) input->weights = take_array(words, edge_count);
  return unpack_batch(words, operation_count, ball_count, test_case, question->asks == TQ_BALLS);
}
