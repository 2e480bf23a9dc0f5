// Draws the queries and updates of a case.
#include "judge/generate/generator.h"
#include "tree/heavy_paths.h"

// btree's judge allows ten times as many balls as queries.
enum { BALLS_PER_QUERY = 10 };

// No path has this many edges.
static int32_t beyond_any_path(const tq_generator *generator) {
  return tq_min(generator->size, 2 * generator->height + 2);
}

// Two numbers below `count`, which differ if the judge says so and there is room.
static tq_edge draw_ends(tq_generator *generator, int32_t count, int32_t operation) {
  bool distinct = generator->problem->judge.distinct_ends && count > 1;
  if (!generator->pattern->ends || !generator->landmarks) {
    tq_vertex u = tq_draw(&generator->random, count);
    return (tq_edge){u, (u + distinct + tq_draw(&generator->random, count - distinct)) % count};
  }
  tq_edge ends = generator->pattern->ends(generator->landmarks, &generator->random, operation);
  if (distinct && ends.u == ends.v) ends.v = ends.u ? generator->tree.parent[ends.u] : 1;
  const tq_vertex *name = generator->tree.name;
  return name ? (tq_edge){name[ends.u], name[ends.v]} : ends;
}

static tq_edge draw_operands(tq_generator *generator, const tq_command *command, int32_t operation,
                             int64_t *x) {
  const tq_constraints *judge = &generator->problem->judge;
  tq_operands operands = command->operands;
  tq_random *random = &generator->random;
  int32_t n = generator->size;
  tq_edge ends = draw_ends(generator, n + (operands == TQ_HALF_OPEN_RANGE), operation);
  tq_edge sorted = {tq_min(ends.u, ends.v), tq_max(ends.u, ends.v)};
  switch (operands) {
  case TQ_VERTEX_THRESHOLD: *x = 1 + tq_draw_scaled(random, 1 + tq_draw_scaled(random, n)); break;
  case TQ_PAIR_STEPS: *x = tq_draw_low(random, beyond_any_path(generator)); break;
  case TQ_TO_ROOT_STEPS: *x = 1 + tq_draw_low(random, generator->height + 1); break;
  case TQ_VERTEX_NUMBER:
  case TQ_PAIR_NUMBER:
    *x = tq_generate_number(generator, tq_kind_table[command->kind].changes);
    if (judge->positive_amounts) *x = tq_max64(*x, 1);
    break;
  case TQ_EDGE_NUMBER:
    *x = tq_generate_number(generator, TQ_WEIGHTS);
    return (tq_edge){tq_draw(random, n - 1), 0};
  case TQ_CLOSED_RANGE: return (tq_edge){sorted.u, sorted.v + 1};
  case TQ_HALF_OPEN_RANGE: return sorted;
  default: break;
  }
  return operands == TQ_PAIR && judge->ordered_ends ? sorted : ends;
}

// Fills balls from `begin` up to `limit` at most. Now and then a query takes much of the room that
// the earlier ones left. Centres are distinct: each comes from a stretch of vertices of its own.
static tq_edge draw_balls(tq_generator *generator, tq_ball *balls, int32_t begin, int32_t limit) {
  tq_random *random = &generator->random;
  int32_t n = generator->size, most = tq_min(n, limit - begin);
  int32_t count = 1 + (tq_draw(random, 64) == 0 ? tq_draw_scaled(random, most)
                                                : tq_draw(random, tq_min(most, BALLS_PER_QUERY)));
  int32_t reach = 1 + tq_draw_low(random, beyond_any_path(generator));
  int32_t start = tq_draw(random, n), stretch = n / count;
  for (int32_t i = 0; i < count; i++) {
    balls[begin + i].centre = (start + i * stretch + tq_draw(random, stretch)) % n;
    balls[begin + i].radius = tq_draw_scaled(random, reach);
  }
  return (tq_edge){begin, begin + count};
}

// Hides each first vertex behind the previous answer, as the online judge does.
static void mask_first_vertices(tq_arena *arena, tq_case *test_case, int64_t *masked) {
  const tq_batch *batch = &test_case->batch;
  int64_t *answers = tq_new(arena, int64_t, batch->count);
  if (!answers || !tq_prepare(arena, TQ_TREE, &test_case->input)) return;
  const tq_algorithm *algorithm = tq_path_distinct_question.choose(&test_case->input, batch);
  void *index = algorithm->build(arena, &test_case->input);
  if (!index || !algorithm->answer(arena, index, batch, answers)) return;
  for (int32_t i = 0; i < batch->count; i++)
    masked[i] = (batch->u[i] + test_case->input.graph.first_vertex) ^ (i ? answers[i - 1] : 0);
}

// Each k needs its path's length.
static void draw_ranks(tq_generator *generator, tq_case *test_case, int64_t *ranks) {
  const tq_batch *batch = &test_case->batch;
  if (!tq_prepare(generator->arena, TQ_TREE, &test_case->input)) return;
  const tq_tree *tree = test_case->input.tree;
  for (int32_t i = 0; i < batch->count; i++) {
    int32_t edges = tq_distance(tree, tree->node_of[batch->u[i]], tree->node_of[batch->v[i]]);
    ranks[i] = 1 + tq_draw(&generator->random, edges + 1);
  }
}

// A mark on a vertex that has one becomes a query.
static void mark_only_once(tq_generator *generator, tq_batch *batch, uint8_t *kind) {
  bool *marked = tq_new_zeroed(generator->arena, bool, generator->size);
  if (!marked) return;
  marked[0] = generator->problem->root_starts_marked;
  for (int32_t i = 0; i < batch->count; i++) {
    if (kind[i] != TQ_MARK) continue;
    if (marked[batch->u[i]]) kind[i] = TQ_ASK;
    marked[batch->u[i]] = true;
    batch->ask_count += kind[i] == TQ_ASK;
  }
}

void tq_generate_operations(tq_generator *generator, tq_case *test_case) {
  const tq_problem *problem = generator->problem;
  tq_arena *arena = generator->arena;
  int32_t command_count = 0, count = generator->queries;
  while (problem->commands[command_count].keyword) command_count++;
  if (command_count == 0 || count == 0) return;

  int32_t balls_each =
      problem->question->asks == TQ_BALLS ? tq_min(BALLS_PER_QUERY, TQ_MOST_ITEMS / count) : 0;
  uint8_t *kind = tq_new(arena, uint8_t, count);
  int32_t *u = tq_new(arena, int32_t, count), *v = tq_new(arena, int32_t, count);
  int64_t *x = tq_new_zeroed(arena, int64_t, count);
  tq_ball *balls = tq_new(arena, tq_ball, (int64_t)count * balls_each);
  if (generator->pattern->ends && generator->size > 1)
    generator->landmarks = tq_find_landmarks(arena, generator->tree, &generator->random);
  if (tq_failed(arena)) return;
  test_case->batch = (tq_batch){count, 0, kind, u, v, x, balls};
  bool has_no_edge_to_update = generator->size == 1 && problem->question->reads & TQ_WEIGHTS;
  for (int32_t i = 0; i < count; i++) {
    // The first command is the query. It comes last, so that no update goes unseen.
    bool must_ask = i == count - 1 || has_no_edge_to_update;
    const tq_command *command =
        &problem->commands[must_ask ? 0 : tq_draw(&generator->random, command_count)];
    tq_edge ends = balls_each ? draw_balls(generator, balls, i ? v[i - 1] : 0, (i + 1) * balls_each)
                              : draw_operands(generator, command, i, &x[i]);
    kind[i] = (uint8_t)command->kind;
    u[i] = ends.u;
    v[i] = ends.v;
    test_case->batch.ask_count += tq_is_among(TQ_QUERIES, command->kind);
  }
  if (problem->question->asks == TQ_MASKED_PAIR) mask_first_vertices(arena, test_case, x);
  if (problem->question->asks == TQ_PAIR_RANK) draw_ranks(generator, test_case, x);
  if (problem->judge.marks_once) mark_only_once(generator, &test_case->batch, kind);
}
