// The algorithms that need only one query at a time, which cot2-online uses too.
#pragma once

#include "query/walking.h"

void *tq_distinct_walk_build(tq_arena *arena, const tq_input *input);
int64_t tq_distinct_by_walk(void *index, tq_path path);

typedef struct {
  const tq_input *input;
  const int32_t *colour; // by node
  int32_t words;         // in one set
  int32_t block_bits, block_count;
  uint64_t *table;
  uint64_t *united; // empty between queries
} tq_distinct_bitsets;

// A block has about as many nodes as a set has words, so neither kind of work dominates.
static inline int32_t tq_bitset_block_bits(int32_t words) {
  return tq_max(4, tq_bit_width((uint64_t)words) - 2);
}

// For `choose`: the most that one segment of a path costs, in nodes put in one by one.
int32_t tq_bitset_segment_cost(const tq_input *input);

void *tq_distinct_bitset_build(tq_arena *arena, const tq_input *input);
int64_t tq_distinct_by_bitset(void *built, tq_path path);

// For the naive algorithms; `colours` is room for one for each vertex.
int64_t tq_distinct_by_definition(void *naive_tree, tq_vertex u, tq_vertex v, int64_t *colours);
