// Draws the numbers and operations of a case, within the judge's bounds, and prints it.
#include "base/context.h"
#include "judge/generate/shapes.h"
#include "judge/printer.h"

#include <string.h>

enum { DEFAULT = -1, MOST_BALLS = 10 };

typedef struct {
  const tq_problem *problem;
  const tq_shape *shape;
  int32_t size, queries, colours;
  tq_arena *arena;
  tq_random random;
} Generator;

// One of `palette` numbers, spread evenly over the bounds.
static int64_t draw_from_palette(tq_random *random, tq_bounds bounds, int64_t palette) {
  int64_t span = (int64_t)bounds.most - bounds.least;
  palette = tq_min64(palette, span + 1);
  if (palette == 1) return bounds.most;
  return bounds.least + tq_draw_wide(random, palette) * span / (palette - 1);
}

static int32_t colour_count(const Generator *generator) {
  return generator->colours == DEFAULT ? generator->size / 3 + 2 : generator->colours;
}

// The `colours` setting limits the values or weights of a problem that has no colours.
static int64_t draw_number(Generator *generator, unsigned array) {
  const tq_problem *problem = generator->problem;
  tq_random *random = &generator->random;
  if (array == TQ_COLOURS)
    return draw_from_palette(random, problem->judge.colours, colour_count(generator));
  // Only small numbers can be the least that is missing.
  if (problem->question == &tq_path_mex_question)
    return tq_draw_scaled(random, colour_count(generator));
  bool limited = generator->colours != DEFAULT && !(problem->question->reads & TQ_COLOURS);
  return draw_from_palette(random,
                           array == TQ_VALUES ? problem->judge.values : problem->judge.weights,
                           limited ? generator->colours : INT64_MAX);
}

static int64_t *draw_array(Generator *generator, unsigned array, int32_t count) {
  if (!(generator->problem->question->reads & array)) return NULL;
  int64_t *numbers = tq_new(generator->arena, int64_t, count);
  for (int32_t i = 0; numbers && i < count; i++) numbers[i] = draw_number(generator, array);
  return numbers;
}

// Two numbers below `count`, which differ if the judge says so and there is room.
static tq_edge draw_ends(Generator *generator, int32_t count) {
  tq_vertex u = tq_draw(&generator->random, count);
  bool distinct = generator->problem->judge.distinct_ends && count > 1;
  tq_vertex v = (u + distinct + tq_draw(&generator->random, count - distinct)) % count;
  return (tq_edge){u, v};
}

static tq_edge draw_operands(Generator *generator, tq_operands operands, int64_t *x) {
  tq_random *random = &generator->random;
  int32_t n = generator->size;
  tq_edge ends = draw_ends(generator, n + (operands == TQ_HALF_OPEN_RANGE));
  tq_edge sorted = {tq_min(ends.u, ends.v), tq_max(ends.u, ends.v)};
  switch (operands) {
  case TQ_VERTEX_THRESHOLD:
    *x = 1 + tq_draw_scaled(random, tq_min(n, 2 + 2 * n / colour_count(generator)));
    break;
  case TQ_PAIR_STEPS: *x = tq_draw_scaled(random, n); break;
  case TQ_VERTEX_NUMBER:
  case TQ_PAIR_NUMBER: *x = draw_number(generator, TQ_VALUES); break;
  case TQ_EDGE_NUMBER:
    *x = draw_number(generator, TQ_WEIGHTS);
    return (tq_edge){tq_draw(random, n - 1), 0};
  case TQ_CLOSED_RANGE: return (tq_edge){sorted.u, sorted.v + 1};
  case TQ_HALF_OPEN_RANGE: return sorted;
  default: break;
  }
  // Library Checker's lca, the one format with parents and pairs, promises u < v.
  return operands == TQ_PAIR && tq_has_part(generator->problem, TQ_PART_PARENTS) ? sorted : ends;
}

// Centres are distinct: each comes from a stretch of the vertices of its own.
static tq_edge draw_balls(Generator *generator, tq_ball *balls, int32_t begin) {
  tq_random *random = &generator->random;
  int32_t n = generator->size, count = 1 + tq_draw(random, tq_min(n, MOST_BALLS));
  int32_t reach = 1 + tq_draw_scaled(random, n), start = tq_draw(random, n), stretch = n / count;
  for (int32_t i = 0; i < count; i++) {
    balls[begin + i].centre = (start + i * stretch + tq_draw(random, stretch)) % n;
    balls[begin + i].radius = tq_draw(random, reach);
  }
  return (tq_edge){begin, begin + count};
}

// Hides each first vertex behind the previous answer, as the online judge does.
static void mask_first_vertices(tq_arena *arena, tq_case *test_case, int64_t *masked) {
  const tq_question *unmasked = &tq_path_distinct_question;
  const tq_batch *batch = &test_case->batch;
  int64_t *answers = tq_new(arena, int64_t, batch->count);
  if (!tq_prepare(arena, TQ_TREE, &test_case->input)) return;
  const tq_algorithm *algorithm = unmasked->choose(&test_case->input, batch);
  void *index = algorithm->build(arena, &test_case->input);
  if (!index || !algorithm->answer(arena, index, batch, answers)) return;
  for (int32_t i = 0; i < batch->count; i++)
    masked[i] = (batch->u[i] + test_case->input.graph.first_vertex) ^ (i ? answers[i - 1] : 0);
}

static void draw_operations(Generator *generator, tq_case *test_case) {
  const tq_problem *problem = generator->problem;
  tq_arena *arena = generator->arena;
  int32_t command_count = 0, count = generator->queries;
  while (problem->commands[command_count].keyword) command_count++;
  if (command_count == 0) return;

  bool asks_balls = problem->question->asks == TQ_BALLS;
  uint8_t *kind = tq_new(arena, uint8_t, count);
  int32_t *u = tq_new(arena, int32_t, count), *v = tq_new(arena, int32_t, count);
  int64_t *x = tq_new_zeroed(arena, int64_t, count);
  tq_ball *balls = tq_new(arena, tq_ball, asks_balls ? (int64_t)count * MOST_BALLS : 0);
  if (tq_failed(arena)) return;
  test_case->batch = (tq_batch){count, 0, kind, u, v, x, balls};
  for (int32_t i = 0; i < count; i++) {
    // The first command is the query. It comes last, so that no update goes unseen.
    bool must_ask =
        i == count - 1 || (generator->size == 1 && problem->question->reads & TQ_WEIGHTS);
    const tq_command *command =
        &problem->commands[must_ask ? 0 : tq_draw(&generator->random, command_count)];
    tq_edge ends = asks_balls ? draw_balls(generator, balls, i ? v[i - 1] : 0)
                              : draw_operands(generator, command->operands, &x[i]);
    kind[i] = (uint8_t)command->kind;
    u[i] = ends.u;
    v[i] = ends.v;
    test_case->batch.ask_count += command->kind == TQ_ASK;
  }
  if (problem->question->asks == TQ_MASKED_PAIR) mask_first_vertices(arena, test_case, x);
}

static bool generate_case(Generator *generator, tq_buffer *out) {
  const tq_problem *problem = generator->problem;
  int32_t n = generator->size;
  int32_t most_edges =
      n <= problem->judge.vertices.most ? problem->judge.vertices.most : TQ_MOST_ITEMS;
  tq_case test_case = {0};
  tq_input *input = &test_case.input;
  input->graph = tq_generate_graph(generator->arena, &generator->random, generator->shape,
                                   problem->question->structure, n, most_edges,
                                   !tq_has_part(problem, TQ_PART_PARENTS));
  input->graph.first_vertex = tq_first_vertex(problem);
  input->colours = draw_array(generator, TQ_COLOURS, n);
  input->values = draw_array(generator, TQ_VALUES, n);
  input->weights = draw_array(generator, TQ_WEIGHTS, input->graph.edge_count);
  draw_operations(generator, &test_case);
  return !tq_failed(generator->arena) && tq_print_case(out, problem, &test_case);
}

static const tq_shape *find_shape(tq_error *error, const tq_problem *problem, const char *name) {
  tq_structure structure = problem->question->structure;
  for (const tq_shape *shape = tq_shapes; shape->name; shape++) {
    // A sequence has no shape to vary, so any will do.
    bool suits = tq_shape_suits(shape, structure) || structure == TQ_SEQUENCE;
    if (suits && strcmp(shape->name, name) == 0) return shape;
  }
  tq_fail(error, TQ_UNKNOWN, "unknown shape \"%s\"; %s has", name, problem->id);
  for (const tq_shape *shape = tq_shapes; shape->name; shape++)
    if (tq_shape_suits(shape, structure))
      tq_error_append(error, "%s %s", shape == tq_shapes ? "" : ",", shape->name);
  return NULL;
}

static int32_t setting(tq_error *error, const char *name, int32_t given, int32_t least,
                       int32_t otherwise) {
  if (given == DEFAULT) return otherwise;
  if (given >= least && given <= TQ_MOST_ITEMS) return given;
  tq_fail(error, given < least ? TQ_RANGE : TQ_LIMIT, "expected %s from %d to %d, found %d", name,
          least, TQ_MOST_ITEMS, given);
  return otherwise;
}

tq_status tq_generate(tq_context *context, const char *problem_id, const char *shape, int32_t size,
                      int32_t queries, int32_t colours, int32_t cases, uint32_t seed) {
  tq_call_begin(context);
  tq_error *error = &context->error;
  const tq_problem *problem = tq_find_problem(error, problem_id);
  if (!problem) return tq_call_end(context);

  const tq_constraints *judge = &problem->judge;
  int32_t least_size =
      problem->question->structure == TQ_RING ? 3 : tq_min(1, judge->vertices.least);
  size = setting(error, "a size", size, least_size, judge->vertices.most);
  int64_t in_ratio = (int64_t)size * judge->operations.most / judge->vertices.most;
  queries = setting(error, "queries", queries, 0,
                    (int32_t)tq_min64(tq_max64(in_ratio, 1), TQ_MOST_ITEMS));
  colours = setting(error, "colours", colours, 1, DEFAULT);
  cases = setting(error, "cases", cases, 1, 1);
  Generator generator = {
      problem, find_shape(error, problem, shape), size, queries, colours, &context->scratch,
      {seed}};

  bool going = generator.shape && tq_print_case_count(&context->output, problem, cases);
  for (int32_t i = 0; going && i < cases; i++) {
    going = generate_case(&generator, &context->output);
    tq_arena_clear(&context->scratch);
  }
  return tq_call_end(context);
}
