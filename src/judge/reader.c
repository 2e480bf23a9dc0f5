#include "judge/reader.h"

#include "judge/refusal.h"

// Long parts are read in slices, so that the functions which do it are called often (TQ_HOT).
enum { SLICE = 256 };

static bool read_count(tq_reader *reader, const char *things, int32_t least, int32_t *count) {
  int64_t number;
  if (!tq_scan_number(&reader->scanner, &number) || number < least)
    return tq_refuse_number(reader, "the number of %s (at least %d)", things, least);
  if (number > TQ_MOST_ITEMS)
    return tq_refuse_token(reader, TQ_LIMIT, "at most %d %s", TQ_MOST_ITEMS, things);
  *count = (int32_t)number;
  return true;
}

static bool read_vertex_count(tq_reader *reader, tq_graph *graph) {
  tq_structure structure = reader->problem->question->structure;
  bool read = structure == TQ_SEQUENCE ? read_count(reader, "values", 0, &graph->vertex_count)
                                       : read_count(reader, "vertices", 1, &graph->vertex_count);
  if (structure == TQ_TREE) graph->edge_count = graph->vertex_count - 1;
  if (structure == TQ_RING) graph->edge_count = graph->vertex_count;
  return read;
}

// Returns where it stopped, which is before slice.end if a token is refused.
TQ_HOT int32_t read_number_slice(tq_scanner *scanner, int64_t *numbers, tq_span slice,
                                 bool binary) {
  uint64_t most = binary ? 1 : UINT64_MAX;
  int32_t i = slice.begin;
  while (i < slice.end && tq_scan_number(scanner, &numbers[i]) && (uint64_t)numbers[i] <= most) i++;
  return i;
}

static int64_t *read_numbers(tq_reader *reader, int32_t count, const char *word, bool binary) {
  int64_t *numbers = tq_new(reader->arena, int64_t, tq_room_for(reader, count));
  for (int32_t done = 0; numbers && done < count;) {
    tq_span slice = {done, tq_min(done + SLICE, count)};
    done = read_number_slice(&reader->scanner, numbers, slice, binary);
    if (done == slice.end) continue;
    tq_refuse_number(reader, "%s %d of %d (%s)", word, done + 1, count,
                     binary ? "0 or 1" : "a 64-bit integer");
    return NULL;
  }
  return numbers;
}

TQ_HOT bool read_edge_slice(tq_reader *reader, tq_graph graph, tq_edge *edges, int64_t *weights,
                            tq_span slice) {
  int32_t first = graph.first_vertex, n = graph.vertex_count;
  for (int32_t i = slice.begin; i < slice.end; i++) {
    if (!tq_read_index(reader, first, n, &edges[i].u) ||
        !tq_read_index(reader, first, n, &edges[i].v))
      return tq_refuse_number(reader, "a vertex from %d to %d in edge %d of %d", first,
                              first + n - 1, i + 1, graph.edge_count);
    if (weights && !tq_scan_number(&reader->scanner, &weights[i]))
      return tq_refuse_number(reader, "the weight of edge %d of %d (a 64-bit integer)", i + 1,
                              graph.edge_count);
  }
  return true;
}

TQ_HOT bool read_parent_slice(tq_reader *reader, tq_graph graph, tq_edge *edges, tq_span slice) {
  int32_t first = graph.first_vertex;
  for (int32_t i = slice.begin; i < slice.end; i++) {
    edges[i].v = i + 1;
    if (!tq_read_index(reader, first, i + 1, &edges[i].u))
      return tq_refuse_number(reader, "parent %d of %d (a vertex from %d to %d)", i + 1,
                              graph.edge_count, first, first + i);
  }
  return true;
}

static bool read_edges(tq_reader *reader, tq_part part, tq_input *input) {
  int32_t count = input->graph.edge_count, room = tq_room_for(reader, count);
  bool weighted = reader->problem->question->reads & TQ_WEIGHTS;
  tq_edge *edges = tq_new(reader->arena, tq_edge, room);
  int64_t *weights = weighted ? tq_new(reader->arena, int64_t, room) : NULL;
  input->graph.edges = edges;
  input->weights = weights;
  reader->edges_at = tq_reader_offset(reader);
  for (int32_t done = 0; done < count && !tq_failed(reader->arena); done += SLICE) {
    tq_span slice = {done, tq_min(done + SLICE, count)};
    if (part == TQ_PART_PARENTS) read_parent_slice(reader, input->graph, edges, slice);
    else read_edge_slice(reader, input->graph, edges, weights, slice);
  }
  return !tq_failed(reader->arena);
}

static bool read_part(tq_reader *reader, tq_part part, tq_case *test_case) {
  const tq_problem *problem = reader->problem;
  tq_input *input = &test_case->input;
  int32_t n = input->graph.vertex_count;
  switch (part) {
  case TQ_PART_VERTEX_COUNT: return read_vertex_count(reader, &input->graph);
  case TQ_PART_EDGE_COUNT: return read_count(reader, "edges", 0, &input->graph.edge_count);
  case TQ_PART_OPERATION_COUNT:
    return read_count(reader, problem->question->updates ? "operations" : "queries", 0,
                      &test_case->batch.count);
  case TQ_PART_COLOURS:
    input->colours =
        read_numbers(reader, n, problem->colour_word ? problem->colour_word : "colour", false);
    return input->colours;
  case TQ_PART_VALUES:
    input->values = read_numbers(reader, n, problem->value_word ? problem->value_word : "value",
                                 problem->question->reads & TQ_BINARY_VALUES);
    return input->values;
  case TQ_PART_EDGES:
  case TQ_PART_PARENTS: return read_edges(reader, part, input);
  default:
    reader->operations_at = tq_reader_offset(reader);
    return tq_read_operations(reader, test_case);
  }
}

static bool ask_every_vertex(tq_arena *arena, int32_t count, tq_batch *batch) {
  int32_t *vertices = tq_new(arena, int32_t, count);
  *batch = (tq_batch){.count = count,
                      .ask_count = count,
                      .kind = tq_new_zeroed(arena, uint8_t, count),
                      .u = vertices,
                      .v = tq_new_zeroed(arena, int32_t, count)};
  if (tq_failed(arena)) return false;
  for (tq_vertex v = 0; v < count; v++) vertices[v] = v;
  return true;
}

static bool read_case(tq_reader *reader, tq_case *test_case) {
  const tq_problem *problem = reader->problem;
  *test_case =
      (tq_case){.input.graph.first_vertex = tq_first_vertex(problem), .batch.count = TQ_NONE};
  for (const tq_part *part = problem->layout; *part != TQ_PART_END; part++)
    if (!read_part(reader, *part, test_case)) return false;
  return problem->commands[0].keyword ||
         ask_every_vertex(reader->arena, test_case->input.graph.vertex_count, &test_case->batch);
}

static bool read_end(tq_reader *reader) {
  tq_scan(&reader->scanner);
  return tq_token(&reader->scanner).begin == reader->scanner.length ||
         tq_refuse_token(reader, TQ_TRAILING, "the end of the input");
}

// Positions are not stored while reading. The rare fault that shows later finds its own.
static void place_late_error(tq_reader *reader, tq_case test_case) {
  tq_error *error = reader->arena->error, fault = *error;
  if (fault.edge != TQ_NONE) {
    tq_scan_from(&reader->scanner, reader->edges_at);
    int32_t before = fault.edge * (test_case.input.weights ? 3 : 2);
    for (int32_t i = 0; i < before; i++) tq_scan(&reader->scanner);
  } else if (fault.operation != TQ_NONE && reader->problem->commands[0].keyword) {
    tq_error_clear(error);
    tq_scan_from(&reader->scanner, reader->operations_at);
    test_case.batch.count = fault.operation;
    if (!tq_read_operations(reader, &test_case)) return;
    *error = fault;
  } else {
    return;
  }
  tq_scan(&reader->scanner);
  tq_place_error(reader);
}

bool tq_read_cases(tq_arena *arena, const tq_problem *problem, const char *text, size_t length,
                   tq_case_user *use, void *user) {
  if (length > TQ_MOST_TEXT_BYTES)
    return tq_fail(arena->error, TQ_LIMIT, "the input is longer than the limit of 256 MiB");
  tq_reader *reader = tq_new_zeroed(arena, tq_reader, 1);
  if (!reader) return false;
  reader->problem = problem;
  reader->arena = arena;
  reader->scanner.text = text;
  reader->scanner.length = (int32_t)length;
  reader->case_count = 1;
  if (problem->judge.most_cases && !read_count(reader, "cases", 0, &reader->case_count))
    return false;
  if (reader->case_count == 0) return read_end(reader);

  while (reader->cases_read < reader->case_count) {
    tq_mark mark = tq_arena_mark(arena);
    tq_case test_case;
    if (!read_case(reader, &test_case)) return false;
    if (++reader->cases_read == reader->case_count && !read_end(reader)) return false;
    if (!use(user, &test_case, reader->cases_read)) {
      place_late_error(reader, test_case);
      return false;
    }
    tq_arena_rewind(arena, mark);
  }
  return true;
}
