#include "judge/packed.h"

static void put(tq_buffer *out, int64_t word) { tq_write_bytes(out, &word, sizeof word); }

static void put_array(tq_buffer *out, const int64_t *words, int32_t count) {
  if (words) tq_write_bytes(out, words, (size_t)count * sizeof *words);
}

static unsigned parts_of(const tq_problem *problem) {
  unsigned arrays = TQ_COLOURS | TQ_VALUES | TQ_WEIGHTS | TQ_SCORES | TQ_MODULUS;
  return (problem->question->reads & arrays) |
         (tq_has_part(problem, TQ_PART_ROOT) ? TQ_PACKED_ROOT : 0);
}

static const char *name_of_first(unsigned parts) {
  return parts & TQ_COLOURS   ? "colours"
         : parts & TQ_VALUES  ? "values"
         : parts & TQ_WEIGHTS ? "weights"
         : parts & TQ_SCORES  ? "worths and factors"
         : parts & TQ_MODULUS ? "modulus"
                              : "root";
}

void tq_pack_case(tq_buffer *out, const tq_problem *problem, const tq_case *test_case) {
  const tq_input *input = &test_case->input;
  const tq_batch *batch = &test_case->batch;
  int32_t ball_count = batch->balls ? batch->v[batch->count - 1] : 0;
  unsigned parts = parts_of(problem);
  int64_t header[] = {input->graph.vertex_count, input->graph.edge_count, batch->count, ball_count,
                      parts};
  put_array(out, header, TQ_COUNT_OF(header));
  for (int32_t i = 0; i < input->graph.edge_count; i++) {
    put(out, input->graph.edges[i].u);
    put(out, input->graph.edges[i].v);
  }
  put_array(out, input->colours, input->graph.vertex_count);
  put_array(out, input->values, input->graph.vertex_count);
  put_array(out, input->weights, input->graph.edge_count);
  if (parts & TQ_SCORES) put(out, input->scores.colour_count);
  put_array(out, input->scores.worths, input->scores.colour_count);
  put_array(out, input->scores.factors, input->graph.vertex_count);
  if (parts & TQ_MODULUS) put(out, input->modulus);
  if (parts & TQ_PACKED_ROOT) put(out, input->root);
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
    ask_count += tq_is_among(TQ_QUERIES, kind[i]);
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
  int32_t operation_count = take(words, TQ_MOST_ITEMS + (tq_asks_every_vertex(problem) ? n : 0));
  int32_t ball_count = take(words, (int32_t)tq_min64((words->end - words->next) / 2, INT32_MAX));
  unsigned present = (unsigned)take(words, 2 * TQ_PACKED_ROOT - 1);
  unsigned differing = present ^ parts_of(problem);
  if (differing)
    return tq_fail(arena->error, TQ_ARGUMENT, "a case of %s %s %s", problem->id,
                   present & differing & -differing ? "has no"
                   : differing & (TQ_MODULUS - 1)   ? "needs"
                                                    : "needs a",
                   name_of_first(differing));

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
  *input = (tq_input){.graph = {n, edge_count, edges, .first_vertex = tq_first_vertex(problem)}};
  if (present & TQ_COLOURS) input->colours = take_array(words, n);
  if (present & TQ_VALUES) input->values = take_array(words, n);
  if (present & TQ_WEIGHTS) input->weights = take_array(words, edge_count);
  if (present & TQ_SCORES) {
    input->scores.colour_count = take(words, TQ_MOST_ITEMS);
    input->scores.worths = take_array(words, input->scores.colour_count);
    input->scores.factors = take_array(words, n);
  }
  if (present & TQ_MODULUS) input->modulus = take(words, INT32_MAX);
  if (present & TQ_PACKED_ROOT) input->root = take(words, TQ_MOST_ITEMS);
  return unpack_batch(words, operation_count, ball_count, test_case, question->asks == TQ_BALLS);
}
