#include "judge/printer.h"

static void put(tq_buffer *out, int64_t number) { tq_write_number(out, number, ' '); }

bool tq_print_case_count(tq_buffer *out, const tq_problem *problem, int32_t count) {
  if (problem->judge.most_cases) tq_write_number(out, count, '\n');
  else if (count != 1)
    tq_fail(out->arena->error, TQ_ARGUMENT, "%s holds exactly one case, not %d", problem->id,
            count);
  return !tq_failed(out->arena);
}

static void print_edges(tq_buffer *out, const tq_input *input) {
  for (int32_t i = 0; i < input->graph.edge_count; i++) {
    put(out, (int64_t)input->graph.edges[i].u + input->graph.first_vertex);
    put(out, (int64_t)input->graph.edges[i].v + input->graph.first_vertex);
    if (input->weights) put(out, input->weights[i]);
    tq_write_line_end(out);
  }
}

static void print_parents(tq_buffer *out, const tq_graph *graph, tq_arena *scratch) {
  tq_vertex *parent = tq_new_filled(scratch, graph->vertex_count, TQ_NONE);
  for (int32_t i = 0; parent && i < graph->edge_count; i++) {
    tq_vertex child = tq_max(graph->edges[i].u, graph->edges[i].v);
    if (child >= 0 && child < graph->vertex_count)
      parent[child] = tq_min(graph->edges[i].u, graph->edges[i].v);
  }
  for (tq_vertex v = 1; parent && v < graph->vertex_count; v++) {
    if (parent[v] == TQ_NONE)
      tq_fail(scratch->error, TQ_ARGUMENT, "vertex %d needs an edge to a smaller parent", v);
    put(out, (int64_t)parent[v] + graph->first_vertex);
  }
  tq_write_line_end(out);
}

static void print_operands(tq_buffer *out, tq_operands operands, const tq_case *test_case,
                           int32_t i) {
  const tq_batch *batch = &test_case->batch;
  int64_t first = test_case->input.graph.first_vertex, u = batch->u[i], v = batch->v[i];
  switch (operands) {
  case TQ_BALLS:
    put(out, v - u);
    for (; u < v; u++) {
      put(out, batch->balls[u].centre + first);
      put(out, batch->balls[u].radius);
    }
    return;
  case TQ_MASKED_PAIR:
    put(out, batch->x[i]);
    put(out, v + first);
    return;
  case TQ_CLOSED_RANGE:
  case TQ_HALF_OPEN_RANGE:
    put(out, u + first);
    put(out, v);
    return;
  default:
    put(out, u + first);
    if (tq_operands_table[operands].has_v) put(out, v + first);
    if (tq_operands_table[operands].has_x) put(out, batch->x[i]);
  }
}

static void print_operations(tq_buffer *out, const tq_problem *problem, const tq_case *test_case) {
  for (int32_t i = 0; i < test_case->batch.count; i++) {
    if (test_case->batch.kind[i] == TQ_ASK && tq_asks_every_vertex(problem)) continue;
    const tq_command *command = problem->commands;
    while (command->keyword && command->kind != test_case->batch.kind[i]) command++;
    if (!command->keyword) {
      tq_fail(out->arena->error, TQ_ARGUMENT, "%s has no command for operation %d", problem->id, i);
      return;
    }
    tq_write_string(out, command->keyword);
    if (*command->keyword) tq_write_string(out, " ");
    print_operands(out, command->operands, test_case, i);
    tq_write_line_end(out);
  }
}

static bool is_single_number(tq_part part) {
  return part != TQ_PART_END && part <= TQ_PART_MODULUS;
}

static int64_t single_number(const tq_problem *problem, tq_part part, const tq_case *test_case) {
  const tq_input *input = &test_case->input;
  const tq_batch *batch = &test_case->batch;
  switch (part) {
  case TQ_PART_VERTEX_COUNT: return input->graph.vertex_count;
  case TQ_PART_EDGE_COUNT: return input->graph.edge_count;
  case TQ_PART_COLOUR_COUNT: return input->scores.colour_count;
  case TQ_PART_ROOT: return input->root + input->graph.first_vertex;
  case TQ_PART_MODULUS: return input->modulus;
  default: return batch->count - (tq_asks_every_vertex(problem) ? batch->ask_count : 0);
  }
}

static void print_line(tq_buffer *out, const int64_t *numbers, int32_t count) {
  tq_write_numbers(out, numbers, count, ' ');
  tq_write_line_end(out);
}

static void print_part(tq_buffer *out, const tq_problem *problem, const tq_part *part,
                       const tq_case *test_case) {
  if (is_single_number(*part)) {
    tq_write_number(out, single_number(problem, *part, test_case),
                    is_single_number(part[1]) ? ' ' : '\n');
    return;
  }
  const tq_input *input = &test_case->input;
  int32_t n = input->graph.vertex_count;
  tq_arena scratch = tq_arena_beside(out->arena);
  switch (*part) {
  case TQ_PART_WORTHS: print_line(out, input->scores.worths, input->scores.colour_count); break;
  case TQ_PART_FACTORS: print_line(out, input->scores.factors, n); break;
  case TQ_PART_COLOURS: print_line(out, input->colours, n); break;
  case TQ_PART_VALUES: print_line(out, input->values, n); break;
  case TQ_PART_EDGES: print_edges(out, input); break;
  case TQ_PART_PARENTS: print_parents(out, &input->graph, &scratch); break;
  default: print_operations(out, problem, test_case);
  }
  if (*part == TQ_PART_OPERATIONS_UNTIL_DONE) tq_write_string(out, "DONE\n");
  tq_arena_clear(&scratch);
}

bool tq_print_case(tq_buffer *out, const tq_problem *problem, const tq_case *test_case) {
  for (const tq_part *part = problem->layout; *part != TQ_PART_END; part++)
    print_part(out, problem, part, test_case);
  if (out->length > TQ_MOST_TEXT_BYTES)
    tq_fail(out->arena->error, TQ_LIMIT, "the text would be longer than the limit of 256 MiB");
  return !tq_failed(out->arena);
}
