// Follows a problem's layout through each case of a text.
#include "judge/read/refusal.h"
#include "judge/scan/frame.h"

static bool read_vertex_count(tq_reader *reader, tq_graph *graph) {
  tq_structure structure = reader->problem->question->structure;
  bool read = structure == TQ_SEQUENCE ? tq_read_count(reader, "values", 0, &graph->vertex_count)
                                       : tq_read_count(reader, "vertices", 1, &graph->vertex_count);
  if (structure == TQ_TREE) graph->edge_count = graph->vertex_count - 1;
  if (structure == TQ_RING) graph->edge_count = graph->vertex_count;
  return read;
}

// Few operations take little memory, and `auto` chooses better for seeing them all.
static bool defers_operations(const tq_reader *reader, const tq_case *test_case) {
  return reader->defers_operations &&
         test_case->batch.count > test_case->input.graph.vertex_count / 4;
}

static bool read_part(tq_reader *reader, tq_part part, tq_case *test_case) {
  const tq_problem *problem = reader->problem;
  tq_input *input = &test_case->input;
  int32_t n = input->graph.vertex_count;
  unsigned reads = problem->question->reads;
  switch (part) {
  case TQ_PART_VERTEX_COUNT: return read_vertex_count(reader, &input->graph);
  case TQ_PART_EDGE_COUNT: return tq_read_count(reader, "edges", 0, &input->graph.edge_count);
  case TQ_PART_OPERATION_COUNT:
    return tq_read_count(reader, problem->question->updates ? "operations" : "queries", 0,
                         &test_case->batch.count);
  case TQ_PART_COLOUR_COUNT:
    return tq_read_count(reader, "colours", 1, &input->scores.colour_count);
  case TQ_PART_ROOT: return tq_read_root(reader, input);
  case TQ_PART_MODULUS: return tq_read_modulus(reader, input);
  case TQ_PART_WORTHS:
    input->scores.worths =
        tq_read_numbers(reader, input->scores.colour_count, "worth", tq_any_integer());
    return input->scores.worths;
  case TQ_PART_FACTORS:
    input->scores.factors = tq_read_numbers(reader, n, "factor", tq_any_integer());
    return input->scores.factors;
  case TQ_PART_COLOURS:
    input->colours =
        tq_read_numbers(reader, n, problem->colour_word ? problem->colour_word : "colour",
                        tq_allowed_numbers(input, reads, TQ_COLOURS));
    return input->colours;
  case TQ_PART_VALUES:
    input->values = tq_read_numbers(reader, n, problem->value_word ? problem->value_word : "value",
                                    tq_allowed_numbers(input, reads, TQ_VALUES));
    return input->values;
  case TQ_PART_EDGES:
  case TQ_PART_PARENTS: return tq_read_edges(reader, part, input);
  default:
    reader->operations_at = tq_scanned(&reader->scanner);
    if (!defers_operations(reader, test_case)) return tq_read_operations(reader, test_case);
    TQ_ASSERT(!tq_asks_every_vertex(problem)); // and in every layout, operations come last
    input->still_to_come = test_case->batch.count;
    test_case->reader = reader;
    return true;
  }
}

// Appends the queries to the batch, whose columns the reader has made.
static bool ask_every_vertex(tq_arena *arena, int32_t n, tq_batch *batch) {
  int32_t before = tq_max(batch->count, 0);
  uint8_t *kind = tq_resize(arena, uint8_t, (void *)batch->kind, before + n);
  int32_t *u = tq_resize(arena, int32_t, (void *)batch->u, before + n);
  int32_t *v = tq_resize(arena, int32_t, (void *)batch->v, before + n);
  if (tq_failed(arena)) return false;
  for (tq_vertex vertex = 0; vertex < n; vertex++) {
    kind[before + vertex] = TQ_ASK;
    u[before + vertex] = vertex;
    v[before + vertex] = 0;
  }
  TQ_ASSERT(!batch->x);
  *batch = (tq_batch){before + n, n, kind, u, .v = v};
  return true;
}

static bool make_first_marks(tq_reader *reader, tq_input *input) {
  bool *marks = tq_new_zeroed(reader->arena, bool, input->graph.vertex_count);
  if (marks) marks[input->root] = reader->problem->root_starts_marked;
  input->marks = marks;
  return marks;
}

static bool read_case(tq_reader *reader, tq_case *test_case) {
  const tq_problem *problem = reader->problem;
  *test_case =
      (tq_case){.input.graph.first_vertex = tq_first_vertex(problem), .batch.count = TQ_NONE};
  for (const tq_part *part = problem->layout; *part != TQ_PART_END; part++)
    if (!read_part(reader, *part, test_case)) return false;
  if (problem->question->reads & TQ_MARKS && !make_first_marks(reader, &test_case->input))
    return false;
  return !tq_asks_every_vertex(problem) ||
         ask_every_vertex(reader->arena, test_case->input.graph.vertex_count, &test_case->batch);
}

static bool read_end(tq_reader *reader) {
  tq_scanner *scanner = &reader->scanner;
  if (scanner->stream) tq_take_in_rest(scanner->stream, &scanner->text);
  if (tq_data_ends_at(&scanner->text, tq_scanned(scanner), &reader->output_at)) return true;
  tq_scan(scanner);
  return tq_refuse_token(reader, TQ_TRAILING, "the end of the input");
}

// Positions are not stored while reading. The rare fault that shows later finds its own.
static void place_late_error(tq_reader *reader, tq_case test_case) {
  if (reader->scanner.stream) return;
  tq_error *error = reader->arena->error, fault = *error;
  if (fault.code == TQ_STRUCTURE) {
    // A fault of the whole graph is placed at its first edge.
    tq_scan_from(&reader->scanner, reader->edges_at);
    int32_t before = fault.edge * (test_case.input.weights ? 3 : 2);
    for (int32_t i = 0; i < before; i++) tq_scan(&reader->scanner);
  } else if (fault.operation != TQ_NONE && reader->command_count > 0) {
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

static void begin(tq_reader *reader, const tq_problem *problem, int32_t data_at) {
  reader->problem = problem;
  reader->case_count = 1;
  reader->case_number = reader->command_count = 0;
  for (const tq_command *command = problem->commands; command->keyword; command++)
    reader->keywords[reader->command_count++] = tq_code_of(command->keyword);
  reader->done_keyword = tq_code_of("DONE");
  tq_scan_from(&reader->scanner, data_at);
}

bool tq_read_cases(tq_reader *reader, const tq_problem *problem, int32_t data_at, tq_case_user *use,
                   void *user) {
  begin(reader, problem, data_at);
  if (problem->judge.most_cases && !tq_read_count(reader, "cases", 0, &reader->case_count))
    return false;
  if (reader->case_count == 0) return read_end(reader);

  tq_mark mark = tq_arena_mark(reader->arena);
  while (reader->case_number < reader->case_count && !tq_failed(reader->arena)) {
    bool is_last = ++reader->case_number == reader->case_count;
    tq_case test_case;
    // The end is checked as early as it can be, so that a refusal does not wait for answers.
    if (read_case(reader, &test_case) && (!is_last || test_case.reader || read_end(reader))) {
      if (!use(user, &test_case, reader->case_number)) place_late_error(reader, test_case);
      else if (is_last && test_case.reader) read_end(reader);
    }
    tq_arena_rewind(reader->arena, mark);
  }
  return !tq_failed(reader->arena);
}
