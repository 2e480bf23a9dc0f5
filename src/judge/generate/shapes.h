// The generator's named shapes, and the graphs that it makes of them.
#pragma once

#include "judge/generate/random.h"
#include "query/question.h"

// What a shape does to its tree when the question is about a ring or any graph.
typedef enum {
  TQ_SOME_CHORDS, // a ring gets a cycle between two random vertices; a graph, some triangles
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

// A simple graph. A TQ_GRAPH has at most `most_edges`. If `shuffled`, the edges are in any order
// and direction, and all vertices but 0 are renamed.
tq_graph tq_generate_graph(tq_arena *arena, tq_random *random, const tq_shape *shape,
                           tq_structure structure, int32_t n, int32_t most_edges, bool shuffled);
