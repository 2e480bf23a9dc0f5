// Writes the problems and their algorithms as JSON, for everything outside C to read.
#include "base/context.h"
#include "judge/generate/patterns.h"
#include "judge/generate/shapes.h"

static const char *const structure_names[] = {"tree", "ring", "graph", "sequence"};
static const char *const output_names[] = {"lines", "one-line", "numbered-cases"};

// Every value is written with a comma after it, and closing a list takes the last one back.
static void close_list(tq_buffer *out, const char *bracket) {
  if (out->length > 0 && out->bytes[out->length - 1] == ',') out->length--;
  tq_write_string(out, bracket);
}

static void write_text(tq_buffer *out, const char *text, const char *after) {
  tq_write_string(out, "\"");
  for (; *text; text++) {
    if (*text == '"' || *text == '\\' || *text == '\n') tq_write_string(out, "\\");
    tq_write_bytes(out, *text == '\n' ? "n" : text, 1);
  }
  tq_write_string(out, "\"");
  tq_write_string(out, after);
}

static void write_field(tq_buffer *out, const char *name, const char *text) {
  write_text(out, name, ":");
  write_text(out, text, ",");
}

static void write_bounds(tq_buffer *out, const char *name, tq_bounds bounds, bool present) {
  write_text(out, name, present ? ":{\"least\":" : ":null,");
  if (!present) return;
  tq_write_number(out, bounds.least, ',');
  write_text(out, "most", ":");
  tq_write_number(out, bounds.most, '}');
  tq_write_string(out, ",");
}

static void write_flag(tq_buffer *out, const char *name, bool flag) {
  write_text(out, name, flag ? ":true," : ":false,");
}

static void write_constraints(tq_buffer *out, const tq_constraints *judge, unsigned reads) {
  write_text(out, "judge", ":{");
  write_bounds(out, "cases", (tq_bounds){1, tq_max(1, judge->most_cases)}, true);
  write_bounds(out, "vertices", judge->vertices, true);
  write_bounds(out, "operations", judge->operations, true);
  write_bounds(out, "colours", judge->colours, reads & TQ_COLOURS);
  write_bounds(out, "values", judge->values, reads & TQ_VALUES);
  write_bounds(out, "weights", judge->weights, reads & TQ_WEIGHTS);
  write_bounds(out, "scores", judge->scores, reads & TQ_SCORES);
  write_bounds(out, "modulus", judge->modulus, reads & TQ_MODULUS);
  write_flag(out, "coloursUpToN", judge->colours_up_to_n);
  write_flag(out, "positiveAmounts", judge->positive_amounts);
  write_flag(out, "marksOnce", judge->marks_once);
  write_flag(out, "distinctEnds", judge->distinct_ends);
  write_flag(out, "orderedEnds", judge->ordered_ends);
  write_flag(out, "orderedEdges", judge->ordered_edges);
  write_flag(out, "emptyLineBeforeCase", judge->empty_line_before_case);
  close_list(out, "},");
}

static void write_algorithm(tq_buffer *out, const tq_algorithm *algorithm) {
  tq_write_string(out, "{");
  write_field(out, "id", algorithm->id);
  write_field(out, "complexity", algorithm->complexity);
  write_field(out, "idea", algorithm->idea);
  write_field(out, "file", algorithm->file);
  if (algorithm->trace) write_field(out, "trace", algorithm->trace);
  close_list(out, "},");
}

static void write_lists(tq_buffer *out, const tq_problem *problem) {
  write_text(out, "commands", ":[");
  for (const tq_command *command = problem->commands; command->keyword; command++) {
    tq_write_string(out, "{");
    write_field(out, "keyword", command->keyword);
    write_field(out, "kind", tq_kind_table[command->kind].name);
    write_field(out, "operands", tq_operands_table[command->operands].name);
    close_list(out, "},");
  }
  close_list(out, "],");

  write_text(out, "shapes", ":[");
  for (const tq_shape *shape = tq_shapes; shape->name; shape++)
    if (tq_shape_suits(shape, problem->question->structure)) write_text(out, shape->name, ",");
  close_list(out, "],");

  write_text(out, "patterns", ":[");
  for (const tq_pattern *pattern = tq_patterns; pattern->name; pattern++)
    if (tq_pattern_suits(pattern, problem)) write_text(out, pattern->name, ",");
  close_list(out, "],");

  static const tq_algorithm automatic = {.id = "auto",
                                         .complexity = "that of its choice",
                                         .idea = "Picks the fastest algorithm for this input.",
                                         .file = ""};
  write_text(out, "algorithms", ":[");
  write_algorithm(out, &automatic);
  for (const tq_algorithm *const *row = problem->question->algorithms; *row; row++)
    write_algorithm(out, *row);
  close_list(out, "],");
}

static void write_problem(tq_buffer *out, const char *group, const tq_problem *problem) {
  tq_write_string(out, "{");
  write_field(out, "id", problem->id);
  write_field(out, "title", problem->title);
  write_field(out, "group", group);
  write_field(out, "source", problem->source);
  write_field(out, "url", problem->url);
  write_field(out, "statement", problem->statement);
  write_field(out, "format", problem->format);
  write_field(out, "example", problem->example);
  write_field(out, "question", problem->question->id);
  write_field(out, "structure", structure_names[problem->question->structure]);
  write_field(out, "output", output_names[problem->output]);
  write_field(out, "edges",
              tq_has_part(problem, TQ_PART_EDGES)     ? "pairs"
              : tq_has_part(problem, TQ_PART_PARENTS) ? "parents"
                                                      : "none");
  write_text(out, "firstVertex", ":");
  tq_write_number(out, tq_first_vertex(problem), ',');
  write_flag(out, "rootStartsMarked", problem->root_starts_marked);
  write_constraints(out, &problem->judge, problem->question->reads);
  write_lists(out, problem);
  close_list(out, "},");
}

tq_status tq_catalogue(tq_context *context) {
  tq_call_begin(context);
  tq_write_string(&context->output, "[");
  for (const tq_problem_group *const *group = tq_problem_groups; *group; group++)
    for (int32_t i = 0; i < (*group)->count; i++)
      write_problem(&context->output, (*group)->title, &(*group)->problems[i]);
  close_list(&context->output, "]");
  return tq_call_end(context);
}
