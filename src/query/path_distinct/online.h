// The algorithms that need only one query at a time, which cot2-online uses too.
#pragma once

#include "query/walking.h"

void *tq_distinct_walk_build(tq_arena *arena, const tq_input *input);
int64_t tq_distinct_by_walk(void *index, tq_path path);

typedef struct {
  tq_walker *walker; // lends its colours, and answers the short paths
  int32_t words;     // in one set
  int32_t block_bits, block_count;
  uint64_t *table, *united;
} tq_distinct_bitsets;

void *tq_distinct_bitset_build(tq_arena *arena, const tq_input *input);
int64_t tq_distinct_by_bitset(void *built, tq_path path);

// For the naive algorithms; `colours` is room for one for each vertex.
int64_t tq_distinct_by_definition(void *naive_tree, tq_vertex u, tq_vertex v, int64_t *colours);
