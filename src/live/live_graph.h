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

// The graph, and which arrays it has. They are current only after
// tq_live_settle.
const tq_input *tq_live_input(const tq_live_graph *live);

// Brings the arrays of tq_live_input up to date. O(n log n) at most, and nothing
// if there was no update since the last time.
bool tq_live_settle(tq_live_graph *live);

// Carries out a checked batch whose updates the question takes. `algorithm` is NULL for auto.
// Sets the context's algorithm and its build and query times.
//
// The live graph must have the question's structure and arrays, except that path-max and
// ring-best-run each work on both a tree and a ring. The bounds on values are checked here.
bool tq_live_run(tq_live_graph *live, const tq_question *question, const tq_algorithm *algorithm,
                 const tq_batch *batch, int64_t *answers);

// Carries out a checked batch of updates only, of any kinds, to arrays that the live graph has.
// Those of one value or colour work on any structure, those of weights on a tree or a ring, and the
// rest need a tree.
bool tq_live_update(tq_live_graph *live, const tq_batch *batch);

// Copies the tables, for a graph that has colours and no scores yet. Refuses a colour with no
// worth.
bool tq_live_set_scores(tq_live_graph *live, tq_scores scores);
