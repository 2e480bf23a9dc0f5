// Reads the queries and updates of a case into a batch.
#include "judge/refusal.h"

#include <string.h>

enum { SLICE = 256 };

// A batch while it is being filled.
typedef struct {
  tq_reader *reader;
  tq_graph graph;
  int32_t promised; // TQ_NONE if DONE ends the operations
  int32_t count, ask_count, room;
  bool done, has_x;
  uint8_t *kind;
  int32_t *u, *v;
  int64_t *x;
  tq_ball *balls;
  int32_t ball_count, ball_room;
  int32_t command_count;
  uint64_t keywords[TQ_MOST_COMMANDS];
} Filling;

static bool refuse_operand(Filling *filling, const char *expected) {
  const char *thing = filling->reader->problem->question->updates ? "operation" : "query";
  if (filling->promised == TQ_NONE)
    return tq_refuse_number(filling->reader, "%s in %s %d", expected, thing, filling->count + 1);
  return tq_refuse_number(filling->reader, "%s in %s %d of %d", expected, thing, filling->count + 1,
                          filling->promised);
}

static bool refuse_index(Filling *filling, const char *thing, int32_t first, int32_t count) {
  tq_error expected = {0};
  tq_error_append(&expected, "%s from %d to %d", thing, first, first + count - 1);
  return refuse_operand(filling, expected.message);
}

static inline bool read_index(Filling *filling, const char *thing, int32_t first, int32_t count,
                              int32_t *index) {
  return tq_read_index(filling->reader, first, count, index) ||
         refuse_index(filling, thing, first, count);
}

static inline bool read_vertex(Filling *filling, tq_vertex *v) {
  return read_index(filling, "a vertex", filling->graph.first_vertex, filling->graph.vertex_count,
                    v);
}

static inline bool read_at_least(Filling *filling, int64_t least, int64_t *x) {
  return (tq_scan_number(&filling->reader->scanner, x) && *x >= least) ||
         refuse_operand(filling, least == INT64_MIN ? "a 64-bit integer"
                                 : least == 0       ? "a number that is at least 0"
                                                    : "a number that is at least 1");
}

// A closed range from 1 and a half-open one from 0 name their end alike.
static inline bool read_range(Filling *filling, int32_t closed, int32_t *begin, int32_t *end) {
  int32_t places = filling->graph.vertex_count + !closed;
  if (!read_index(filling, "a position", closed, places, begin) ||
      !read_index(filling, "a position", *begin + closed, places - *begin, end))
    return false;
  *end += *begin + closed;
  return true;
}

static bool read_balls(Filling *filling, int32_t *begin, int32_t *end) {
  int64_t count, radius;
  if (!read_at_least(filling, 0, &count)) return false;
  if (count > TQ_MOST_ITEMS)
    return tq_refuse_token(filling->reader, TQ_LIMIT, "at most %d balls in a query", TQ_MOST_ITEMS);
  int32_t needed = filling->ball_count + tq_room_for(filling->reader, count);
  if (needed > filling->ball_room) {
    filling->ball_room = needed + filling->ball_room;
    filling->balls = tq_resize(filling->reader->arena, tq_ball, filling->balls, filling->ball_room);
    if (!filling->balls) return false;
  }
  *begin = filling->ball_count;
  for (; count > 0; count--) {
    tq_ball *ball = &filling->balls[filling->ball_count++];
    if (!read_vertex(filling, &ball->centre) || !read_at_least(filling, 0, &radius)) return false;
    ball->radius = (int32_t)tq_min64(radius, INT32_MAX);
  }
  *end = filling->ball_count;
  return true;
}

static inline bool read_operands(Filling *filling, tq_operands operands, int32_t *u, int32_t *v,
                                 int64_t *x) {
  switch (operands) {
  case TQ_VERTEX: return read_vertex(filling, u);
  case TQ_VERTEX_THRESHOLD: return read_vertex(filling, u) && read_at_least(filling, 1, x);
  case TQ_VERTEX_NUMBER: return read_vertex(filling, u) && read_at_least(filling, INT64_MIN, x);
  case TQ_EDGE_NUMBER:
    return read_index(filling, "an edge", 1, filling->graph.edge_count, u) &&
           read_at_least(filling, INT64_MIN, x);
  case TQ_PAIR: return read_vertex(filling, u) && read_vertex(filling, v);
  case TQ_MASKED_PAIR: return read_at_least(filling, 0, x) && read_vertex(filling, v);
  case TQ_PAIR_STEPS:
  case TQ_PAIR_NUMBER:
    return read_vertex(filling, u) && read_vertex(filling, v) &&
           read_at_least(filling, operands == TQ_PAIR_STEPS ? 0 : INT64_MIN, x);
  case TQ_CLOSED_RANGE:
  case TQ_HALF_OPEN_RANGE: return read_range(filling, operands == TQ_CLOSED_RANGE, u, v);
  default: return read_balls(filling, u, v);
  }
}

static void refuse_keyword(Filling *filling) {
  tq_error choices = {0};
  for (int32_t i = 0; i < filling->command_count; i++)
    tq_error_append(&choices, "%s%s", i ? " or " : "",
                    filling->reader->problem->commands[i].keyword);
  if (filling->promised == TQ_NONE)
    tq_refuse_token(filling->reader, TQ_SYNTAX, "%s or DONE", choices.message);
  else
    tq_refuse_token(filling->reader, TQ_SYNTAX, "%s to start operation %d of %d", choices.message,
                    filling->count + 1, filling->promised);
}

// NULL at DONE, and on failure.
static inline const tq_command *read_command(Filling *filling) {
  const tq_command *commands = filling->reader->problem->commands;
  if (filling->command_count == 1) return commands;
  tq_scanner *scanner = &filling->reader->scanner;
  tq_scan(scanner);
  tq_span token = tq_token(scanner);
  uint64_t word = tq_pack_word(scanner->text + token.begin, token.end - token.begin);
  for (int32_t i = 0; i < filling->command_count; i++)
    if (word == filling->keywords[i]) return &commands[i];
  filling->done = filling->promised == TQ_NONE && word == tq_pack_word("DONE", 4);
  if (!filling->done) refuse_keyword(filling);
  return NULL;
}

TQ_HOT void read_slice(Filling *filling, int32_t end) {
  for (int32_t i = filling->count; i < end; filling->count = ++i) {
    const tq_command *command = read_command(filling);
    int32_t u = 0, v = 0;
    int64_t x = 0;
    if (!command || !read_operands(filling, command->operands, &u, &v, &x)) return;
    filling->kind[i] = (uint8_t)command->kind;
    filling->u[i] = u;
    filling->v[i] = v;
    if (filling->x) filling->x[i] = x;
    filling->ask_count += command->kind == TQ_ASK;
  }
}

static bool make_room(Filling *filling, int32_t room) {
  tq_arena *arena = filling->reader->arena;
  filling->room = room;
  filling->kind = tq_resize(arena, uint8_t, filling->kind, room);
  filling->u = tq_resize(arena, int32_t, filling->u, room);
  filling->v = tq_resize(arena, int32_t, filling->v, room);
  if (filling->has_x) filling->x = tq_resize(arena, int64_t, filling->x, room);
  return !tq_failed(arena);
}

bool tq_read_operations(tq_reader *reader, tq_case *test_case) {
  Filling filling = {
      .reader = reader, .graph = test_case->input.graph, .promised = test_case->batch.count};
  for (const tq_command *command = reader->problem->commands; command->keyword; command++) {
    filling.keywords[filling.command_count++] =
        tq_pack_word(command->keyword, (int32_t)strlen(command->keyword));
    filling.has_x |= tq_has_x(command->operands);
  }

  bool counted = filling.promised != TQ_NONE;
  make_room(&filling, counted ? tq_room_for(reader, filling.promised) : SLICE);
  while (!tq_failed(reader->arena) && !filling.done && filling.count != filling.promised) {
    if (filling.count > TQ_MOST_ITEMS)
      return tq_refuse_token(reader, TQ_LIMIT, "at most %d operations", TQ_MOST_ITEMS);
    if (filling.count < filling.room ||
        make_room(&filling, tq_min(4 * filling.room, TQ_MOST_ITEMS + 1)))
      read_slice(&filling, tq_min(filling.count + SLICE, filling.room));
  }
  test_case->batch = (tq_batch){filling.count, filling.ask_count, filling.kind, filling.u,
                                filling.v,     filling.x,         filling.balls};
  return !tq_failed(reader->arena);
}
