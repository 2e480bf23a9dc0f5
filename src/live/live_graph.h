// A live graph: one input that takes batch after batch, of any question, and keeps its indexes.
//
// Every batch sees the updates of all earlier ones, whichever question or algorithm took them.
// A refused batch changes nothing. Call these between tq_call_begin and tq_call_end; failures go
// to the context's error.
#pragma once

#include "base/context.h"
#include "query/question.h"

typedef struct tq_live_graph tq_live_graph;

// Copies the graph and whichever arrays are not NULL, then prepares them. The edges' ends must be
// vertices, and a TQ_TREE must have n - 1 edges. Destroy the live graph before its context.
tq_live_graph *tq_live_create(tq_context *context, tq_structure structure, const tq_input *input);
void tq_live_destroy(tq_live_graph *live);

// The graph, and which arrays it has. Its values and weights are current only after
// tq_live_settle.
const tq_input *tq_live_input(const tq_live_graph *live);

// Brings the values and weights of tq_live_input up to date. O(n log n) at most, and nothing
// if there was no update since the last time.
bool tq_live_settle(tq_live_graph *live);

// Carries out a checked batch whose updates the question takes. `algorithm` is NULL for auto.
// Sets the context's algorithm and its build and query times.
//
// The live graph must have the question's structure and arrays, except that path-max and
// ring-best-run each work on both a tree and a ring. TQ_BINARY_VALUES is checked here.
bool tq_live_run(tq_live_graph *live, const tq_question *question, const tq_algorithm *algorithm,
                 const tq_batch *batch, int64_t *answers);

// Carries out a checked batch of updates only, of any kinds, to arrays that the live graph has.
// TQ_SET_VALUE and TQ_ADD_VALUE work on any structure, TQ_ASSIGN_PATH needs a tree, and the
// updates of weights a tree or a ring.
bool tq_live_update(tq_live_graph *live, const tq_batch *batch);
