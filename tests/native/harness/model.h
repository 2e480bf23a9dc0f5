// A subject as plain arrays, which the harness updates itself. A subject made afresh from them
// knows nothing of earlier batches, so it can judge one that has lived through them.
#pragma once

#include "choices.h"
#include "outcome.h"

enum { MOST_VERTICES = 200, MOST_EDGES = 256, MOST_OPERATIONS = 40, MOST_BALLS = 4, WORTHS = 6 };

typedef struct {
  tq_structure structure;
  unsigned arrays; // TQ_COLOURS and the like
  bool extreme, from_parents;
  int32_t vertex_count, edge_count, root;
  int32_t ends[2 * MOST_EDGES], parents[MOST_VERTICES];
  int64_t colours[MOST_VERTICES], values[MOST_VERTICES], weights[MOST_EDGES];
  int64_t worths[WORTHS], factors[MOST_VERTICES];
  bool marks[MOST_VERTICES];
} Model;

typedef struct {
  const tq_question *question; // NULL for updates alone
  int32_t count;
  bool has_updates;
  uint8_t kinds[MOST_OPERATIONS];
  int32_t u[MOST_OPERATIONS], v[MOST_OPERATIONS]; // for balls, u holds each query's size
  int64_t x[MOST_OPERATIONS];
  int32_t balls[2 * MOST_BALLS * MOST_OPERATIONS];
} Batch;

// A model that `question` can be asked of, mischief apart.
void choose_model(Choices *choices, const tq_question *question, Model *model);
void choose_batch(Choices *choices, const tq_question *question, const Model *model, Batch *batch);

// NULL if it is refused.
tq_subject *create_subject(tq_context *context, const Model *model);
void submit(tq_subject *subject, const char *algorithm, const Batch *batch);

// Carries out the updates of a batch that was accepted.
void update_model(Model *model, const Batch *batch);
