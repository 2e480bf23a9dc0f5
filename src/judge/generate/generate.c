// Checks the generator's settings, then draws and prints each case.
#include "base/context.h"
#include "base/names.h"
#include "judge/generate/generator.h"
#include "judge/printer.h"

#include <string.h>

static bool generate_case(tq_generator *generator, tq_buffer *out) {
  tq_case test_case = {.input.graph = tq_generate_graph(generator)};
  tq_input *input = &test_case.input;
  input->colours = tq_generate_numbers(generator, TQ_COLOURS, generator->size);
  input->values = tq_generate_numbers(generator, TQ_VALUES, generator->size);
  input->weights = tq_generate_numbers(generator, TQ_WEIGHTS, input->graph.edge_count);
  tq_generate_parameters(generator, input);
  tq_generate_operations(generator, &test_case);
  return !tq_failed(generator->arena) && tq_print_case(out, generator->problem, &test_case);
}

static const tq_shape *find_shape(tq_error *error, const tq_problem *problem, const char *name) {
  tq_structure structure = problem->question->structure;
  for (const tq_shape *shape = tq_shapes; shape->name; shape++) {
    // A sequence has no shape to vary, so any will do.
    bool suits = tq_shape_suits(shape, structure) || structure == TQ_SEQUENCE;
    if (suits && strcmp(shape->name, name) == 0) return shape;
  }
  const char *names[TQ_MOST_NAMES];
  int32_t count = 0;
  for (const tq_shape *shape = tq_shapes; shape->name; shape++)
    if (tq_shape_suits(shape, structure)) names[count++] = shape->name;
  tq_fail_unknown(error, "shape", name, names, count);
  return NULL;
}

static const tq_pattern *find_pattern(tq_error *error, const tq_problem *problem,
                                      const char *name) {
  const char *names[TQ_MOST_NAMES];
  int32_t count = 0;
  for (const tq_pattern *pattern = tq_patterns; pattern->name; pattern++) {
    if (!tq_pattern_suits(pattern, problem)) continue;
    if (strcmp(pattern->name, name) == 0) return pattern;
    names[count++] = pattern->name;
  }
  tq_fail_unknown(error, "pattern", name, names, count);
  return NULL;
}

static int32_t setting(tq_error *error, const char *name, int32_t given, int32_t least,
                       int32_t otherwise) {
  if (given == TQ_DEFAULT) return otherwise;
  if (given >= least && given <= TQ_MOST_ITEMS) return given;
  tq_fail(error, given < least ? TQ_RANGE : TQ_LIMIT, "expected %s from %d to %d, found %d", name,
          least, TQ_MOST_ITEMS, given);
  return otherwise;
}

tq_status tq_generate(tq_context *context, const char *problem_id, const char *shape, int32_t size,
                      int32_t queries, int32_t colours, int32_t cases, uint32_t seed) {
  return tq_generate_with_pattern(context, problem_id, shape, "uniform", size, queries, colours,
                                  cases, seed);
}

tq_status tq_generate_with_pattern(tq_context *context, const char *problem_id, const char *shape,
                                   const char *pattern, int32_t size, int32_t queries,
                                   int32_t colours, int32_t cases, uint32_t seed) {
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
  colours = setting(error, "colours", colours, 1, TQ_DEFAULT);
  cases = setting(error, "cases", cases, 1, 1);
  // Within this, the text stays within its own limit.
  if ((int64_t)cases * tq_max(size, queries) > TQ_MOST_ITEMS && problem->judge.most_cases)
    tq_fail(error, TQ_LIMIT, "%d cases would hold more than %d vertices or operations in all",
            cases, TQ_MOST_ITEMS);
  tq_generator generator = {.problem = problem,
                            .size = size,
                            .queries = queries,
                            .colours = colours,
                            .arena = &context->scratch,
                            .random = {seed}};
  if (error->code == TQ_OK) generator.shape = find_shape(error, problem, shape);

  if (generator.shape) generator.pattern = find_pattern(error, problem, pattern);
  bool going = generator.pattern && tq_print_case_count(&context->output, problem, cases);
  for (int32_t i = 0; going && i < cases; i++) {
    going = generate_case(&generator, &context->output);
    tq_arena_clear(&context->scratch);
  }
  return tq_call_end(context);
}
