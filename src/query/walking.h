// The index and the loop of the `walk` algorithms, which simply list each path's labels.
#pragma once

#include "query/labels.h"
#include "query/queries.h"
#include "tree/path_list.h"

typedef struct {
  const tq_input *input;
  tq_path_list paths;
  uint32_t *cell; // by label, for the algorithm's own use; 0 at first
  int32_t cell_count;
  uint32_t stamp;
} tq_walker;

// NULL on failure, or if `labels` is.
tq_walker *tq_walker_new(tq_arena *arena, const tq_labels *labels);

// A number that no cell holds. Marking cells with it saves clearing them after each query.
static inline uint32_t tq_fresh_stamp(tq_walker *walker) {
  if (++walker->stamp == 0) {
    memset(walker->cell, 0, (size_t)walker->cell_count * sizeof *walker->cell);
    walker->stamp = 1;
  }
  return walker->stamp;
}

// Answers one path from an index.
typedef int64_t tq_path_answerer(void *index, tq_path path);

// Answers each query in turn.
bool tq_answer_each_path(const tq_input *input, const tq_batch *batch, tq_path_answerer *answer,
                         void *index, int64_t *answers);

// The same where the index is a walker.
bool tq_walk_each_path(tq_walker *walker, const tq_batch *batch, tq_path_answerer *answer,
                       int64_t *answers);
