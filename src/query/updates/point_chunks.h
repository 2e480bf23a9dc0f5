// For algorithms with a quick loop of their own for queries and updates of single values.
#pragma once

#include "query/updates/updatable.h"

enum { TQ_POINT_CHUNK = 256 };

// Carries out up to TQ_POINT_CHUNK operations, each a TQ_ASK, a TQ_SET_VALUE or a TQ_ADD_VALUE.
// Returns the end of the answers that it wrote.
typedef int64_t *tq_perform_chunk(tq_updatable *base, const tq_batch *chunk, int64_t *answers);

// An `answer` that gives such chunks to `perform`, and any other operation to tq_updatable_answer.
bool tq_answer_point_chunks(tq_arena *arena, tq_updatable *base, tq_perform_chunk *perform,
                            const tq_batch *batch, int64_t *answers);
