// Cases as 64-bit words, which is how tq_parse gives them and tq_format takes them.
//
//   the number of cases; then for each case:
//     the numbers of vertices, edges, operations and balls
//     the flags TQ_COLOURS, TQ_VALUES, TQ_WEIGHTS, TQ_SCORES, TQ_MODULUS and TQ_PACKED_ROOT of the
//     parts that are present
//     u v for each edge; the colours; the values; the weights
//     the number of worths, the worths and a factor for each vertex; the modulus; the root
//     kind u v x for each operation; centre radius for each ball
#pragma once

#include "base/buffer.h"
#include "judge/problem.h"

enum { TQ_PACKED_ROOT = 256 };

void tq_pack_case(tq_buffer *out, const tq_problem *problem, const tq_case *test_case);

typedef struct {
  tq_arena *arena;
  const int64_t *next, *end;
} tq_unpacker;

int32_t tq_unpack_case_count(tq_unpacker *words);

// Refuses words that are not a case with the parts that `problem` needs.
bool tq_unpack_case(tq_unpacker *words, const tq_problem *problem, tq_case *test_case);
