// The generator's named shapes.
#pragma once

#include "judge/generate/random.h"
#include "query/question.h"

// What a shape does to its tree when the question is about a ring or any graph.
typedef enum {
  // With either of these two, a ring gets its cycle between two random vertices.
  TQ_SHORT_CHORDS, // each makes a triangle
  TQ_ANY_CHORDS,
  TQ_SHORTEST_CYCLE,
  TQ_LONGEST_CYCLE,
  TQ_NO_EDGES,
  TQ_CUT_EDGES,
  TQ_CACTUS,
  TQ_DENSE_BLOCKS,
} tq_finish;

typedef struct {
  const char *name;
  unsigned structures; // bit k is set if it suits the tq_structure k
  // The parent of vertex i, where 0 < i < n. It is below i.
  tq_vertex (*parent)(tq_random *random, tq_vertex i, int32_t n);
  tq_finish finish;
} tq_shape;

// Ends with a NULL name.
extern const tq_shape tq_shapes[];

static inline bool tq_shape_suits(const tq_shape *shape, tq_structure structure) {
  return shape->structures >> structure & 1;
}
