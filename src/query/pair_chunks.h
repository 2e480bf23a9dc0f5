// Queries about two vertices, answered a chunk at a time.
//
// On a large tree the time goes in waiting for memory. When each stage is a short loop over a
// chunk, the processor waits for many queries at once.
#pragma once

#include "query/question.h"

// Arrays that lie a power of two apart would compete for the same lines of the cache.
enum { TQ_CHUNK = 976 };

typedef struct {
  int32_t count;
  tq_node u[TQ_CHUNK], v[TQ_CHUNK];
  const int64_t *x; // NULL if the queries have none
} tq_pair_chunk;

// Replaces each u by the node that answers its query, or by TQ_NONE.
typedef void tq_answer_chunk(const void *index, tq_pair_chunk *chunk);

// Replaces each u but TQ_NONE by its vertex. It overwrites v.
void tq_name_vertices(const tq_vertex *vertex_of, tq_pair_chunk *chunk);

// The answers are those nodes as vertices, and -1 for TQ_NONE. It cannot fail, so it returns true.
// With no tree, each vertex is its own node.
bool tq_answer_in_chunks(const tq_tree *tree, const void *index, tq_answer_chunk *answer_chunk,
                         const tq_batch *batch, int64_t *answers);
