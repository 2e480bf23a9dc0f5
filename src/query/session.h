// A live graph: one input that takes batch after batch, of any question, and keeps its indexes.
//
// Every batch sees the updates of all earlier ones, whichever question or algorithm took them.
// A refused batch changes nothing. Call these between tq_call_begin and tq_call_end; failures go
// to the context's error.
#pragma once

#include "base/context.h"
#include "query/question.h"

typedef struct tq_session tq_session;

// Copies the graph and whichever arrays are not NULL, then prepares them. The edges' ends must be
// vertices, and a TQ_TREE must have n - 1 edges. Destroy the session before its context.
tq_session *tq_session_create(tq_context *context, tq_structure structure, const tq_input *input);
void tq_session_destroy(tq_session *session);

// The graph, and which arrays it has. Its values and weights are current only after
// tq_session_settle.
const tq_input *tq_session_input(const tq_session *session);

// Brings the values and weights of tq_session_input up to date. O(n log n) at most, and nothing
// if there was no update since the last time.
bool tq_session_settle(tq_session *session);

// Carries out a checked batch whose updates the question takes. `algorithm` is NULL for auto.
// Sets the context's algorithm and its build and query times.
//
// The session must have the question's structure and arrays, except that path-max and
// ring-best-run each work on both a tree and a ring. TQ_BINARY_VALUES is checked here.
bool tq_session_run(tq_session *session, const tq_question *question, const tq_algorithm *algorithm,
                    const tq_batch *batch, int64_t *answers);

// Carries out a checked batch of updates only, of any kinds, to arrays that the session has.
// TQ_SET_VALUE and TQ_ADD_VALUE work on any structure, TQ_ASSIGN_PATH needs a tree, and the
// updates of weights a tree or a ring.
bool tq_session_update(tq_session *session, const tq_batch *batch);
