#include "judge/read/operands.h"

static bool refuse_operand(tq_filling *filling, const char *expected) {
  const char *thing = filling->reader->problem->question->updates ? "operation" : "query";
  if (filling->promised == TQ_NONE)
    return tq_refuse_number(filling->reader, "%s in %s %d", expected, thing, filling->count + 1);
  return tq_refuse_number(filling->reader, "%s in %s %d of %d", expected, thing, filling->count + 1,
                          filling->promised);
}

static bool read_index(tq_filling *filling, const char *thing, int32_t first, int32_t count,
                       int32_t *index) {
  if (tq_read_index(filling->reader, first, count, index)) return true;
  tq_error expected = {0};
  if (count == 0) tq_error_append(&expected, "%s (there is none)", thing);
  else tq_error_append(&expected, "%s from %d to %d", thing, first, first + count - 1);
  refuse_operand(filling, expected.message);
  // A half-open range, or one that ends before its start, tells nothing about the numbering.
  return first == filling->graph.first_vertex && count <= filling->graph.vertex_count &&
         tq_note_shift(filling->reader, first, count);
}

static bool read_vertex(tq_filling *filling, tq_vertex *v) {
  const tq_graph *graph = &filling->graph;
  bool in_sequence = filling->reader->problem->question->structure == TQ_SEQUENCE;
  return read_index(filling, in_sequence ? "a position" : "a vertex", graph->first_vertex,
                    graph->vertex_count, v);
}

static bool read_at_least(tq_filling *filling, int64_t least, int64_t *x) {
  return (tq_scan_number(&filling->reader->scanner, x) && *x >= least) ||
         refuse_operand(filling, least == INT64_MIN ? "an integer"
                                 : least == 0       ? "a number that is at least 0"
                                                    : "a number that is at least 1");
}

// Only a colour, which must have a worth, has an upper bound.
static bool read_x(tq_filling *filling, const tq_command *command, int64_t *x) {
  tq_interval allowed = tq_allowed_x(filling->input, command->kind, command->operands);
  if (allowed.most == INT64_MAX) return read_at_least(filling, allowed.least, x);
  if (tq_scan_number(&filling->reader->scanner, x) && tq_is_within(allowed, *x)) return true;
  tq_error expected = {0};
  tq_error_append(&expected, "a colour from %d to %d", (int)allowed.least, (int)allowed.most);
  return refuse_operand(filling, expected.message);
}

// A closed range from 1 and a half-open one from 0 name their end alike.
static bool read_range(tq_filling *filling, int32_t closed, int32_t *begin, int32_t *end) {
  int32_t places = filling->graph.vertex_count + !closed;
  if (!read_index(filling, "a position", closed, places, begin) ||
      !read_index(filling, "the range's end", *begin + closed, places - *begin, end))
    return false;
  *end += *begin + closed;
  return true;
}

static bool read_balls(tq_filling *filling, int32_t *begin, int32_t *end) {
  tq_reader *reader = filling->reader;
  int64_t count, radius;
  if (!read_at_least(filling, 0, &count)) return false;
  if (count > TQ_MOST_ITEMS)
    return tq_refuse_token(reader, TQ_LIMIT, "at most %d balls (the limit)", TQ_MOST_ITEMS);
  int32_t needed = filling->ball_count + tq_room_for(reader, count);
  if (needed > filling->ball_room) {
    filling->ball_room += needed;
    filling->balls = tq_resize(reader->arena, tq_ball, filling->balls, filling->ball_room);
    if (!filling->balls) return false;
  }
  *begin = filling->ball_count;
  *end = filling->ball_count += (int32_t)count;
  for (int32_t i = *begin;; i++) {
    i = tq_take_balls(&reader->scanner, &filling->graph, filling->balls, (tq_range){i, *end});
    if (i == *end) return true;
    if (!read_vertex(filling, &filling->balls[i].centre) || !read_at_least(filling, 0, &radius))
      return false;
    filling->balls[i].radius = (int32_t)tq_min64(radius, INT32_MAX);
  }
}

bool tq_read_operands(tq_filling *filling, const tq_command *command, int32_t *u, int32_t *v,
                      int64_t *x) {
  tq_operands operands = command->operands;
  switch (operands) {
  case TQ_BALLS: return read_balls(filling, u, v);
  case TQ_CLOSED_RANGE:
  case TQ_HALF_OPEN_RANGE: return read_range(filling, operands == TQ_CLOSED_RANGE, u, v);
  case TQ_MASKED_PAIR: return read_x(filling, command, x) && read_vertex(filling, v);
  case TQ_EDGE_NUMBER:
    return read_index(filling, "an edge", 1, filling->graph.edge_count, u) &&
           read_x(filling, command, x);
  default:
    return read_vertex(filling, u) &&
           (!tq_operands_table[operands].has_v || read_vertex(filling, v)) &&
           (!tq_operands_table[operands].has_x || read_x(filling, command, x));
  }
}

const tq_command *tq_read_command(tq_filling *filling) {
  tq_reader *reader = filling->reader;
  const tq_command *commands = reader->problem->commands;
  if (reader->command_count == 1) return commands;
  int64_t code = tq_scan(&reader->scanner);
  for (int32_t i = 0; i < reader->command_count; i++)
    if (code == reader->keywords[i]) return &commands[i];
  if (filling->promised == TQ_NONE && code == reader->done_keyword) return NULL;

  tq_error expected = {0};
  for (int32_t i = 0; i < reader->command_count; i++)
    tq_error_append(&expected, "%s%s", i ? " or " : "", commands[i].keyword);
  if (filling->promised == TQ_NONE)
    tq_refuse_token(reader, TQ_SYNTAX, "%s or DONE to start operation %d", expected.message,
                    filling->count + 1);
  else
    tq_refuse_token(reader, TQ_SYNTAX, "%s to start operation %d of %d", expected.message,
                    filling->count + 1, filling->promised);
  return NULL;
}
