// The generator's named patterns: where on the tree the operations fall.
#pragma once

#include "judge/generate/random.h"
#include "judge/problem.h"

// The tree of a shape, in the shape's own numbering, where a parent is below its children. A
// sequence has a chain.
typedef struct {
  int32_t count;
  tq_vertex *parent; // 0 at the root
  int32_t *depth;
  tq_vertex *name; // what the input calls each vertex; NULL if the same
} tq_shaped_tree;

// The places in a tree that patterns aim at.
typedef struct tq_landmarks tq_landmarks;

typedef struct {
  const char *name;
  // The ends of operation i, in the shape's numbering. NULL for "uniform", which takes any two.
  tq_edge (*ends)(const tq_landmarks *landmarks, tq_random *random, int32_t i);
} tq_pattern;

// "uniform" is first. Ends with a NULL name.
extern const tq_pattern tq_patterns[];

// Only "uniform" suits a problem with balls, or with no operations.
bool tq_pattern_suits(const tq_pattern *pattern, const tq_problem *problem);

// The tree has at least two vertices. NULL on failure.
tq_landmarks *tq_find_landmarks(tq_arena *arena, tq_shaped_tree tree, tq_random *random);
