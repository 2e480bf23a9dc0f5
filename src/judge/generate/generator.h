// What the parts of the generator share while they draw one case.
#pragma once

#include "judge/generate/patterns.h"
#include "judge/generate/shapes.h"

// For a count that the caller leaves open.
enum { TQ_DEFAULT = -1 };

typedef struct {
  const tq_problem *problem;
  const tq_shape *shape;
  const tq_pattern *pattern;
  int32_t size, queries;
  int32_t colours; // may be TQ_DEFAULT
  // Known once the graph is drawn.
  tq_shaped_tree tree;
  int32_t height;                // of that tree, in edges; 0 for a sequence
  const tq_landmarks *landmarks; // NULL if the operations fall anywhere
  tq_arena *arena;
  tq_random random;
} tq_generator;

// A simple graph with the structure that the problem's question needs.
tq_graph tq_generate_graph(tq_generator *generator);

// One number for `array`, which is TQ_COLOURS, TQ_VALUES or TQ_WEIGHTS.
int64_t tq_generate_number(tq_generator *generator, unsigned array);

// NULL if the question does not read `array`.
int64_t *tq_generate_numbers(tq_generator *generator, unsigned array, int32_t count);

// The root, the modulus and the scores, for a problem that has them.
void tq_generate_parameters(tq_generator *generator, tq_input *input);

// Fills the batch of a case that has its input.
void tq_generate_operations(tq_generator *generator, tq_case *test_case);
