// A question is what is asked, apart from any text format; an algorithm is one way to answer it.
//
// Both the judges' formats and the array API fill a tq_input and a tq_batch and come here.
#pragma once

#include "base/trace.h"
#include "tree/tree.h"

typedef enum {
  TQ_TREE,
  TQ_RING, // connected, with one cycle, of odd length
  TQ_GRAPH,
  TQ_SEQUENCE, // no edges; it may be empty
} tq_structure;

// The numbers that a question reads, as a set of flags.
enum {
  TQ_COLOURS = 1,
  TQ_VALUES = 2,
  TQ_WEIGHTS = 4,
  TQ_BINARY_VALUES = 8, // with TQ_VALUES: each is 0 or 1
};

// The updates of each array, and those along a path, as sets of tq_operation.
enum {
  TQ_VALUE_UPDATES = 1 << TQ_SET_VALUE | 1 << TQ_ADD_VALUE | 1 << TQ_ASSIGN_PATH,
  TQ_WEIGHT_UPDATES = 1 << TQ_SET_WEIGHT | 1 << TQ_FLIP,
  TQ_PATH_UPDATES = 1 << TQ_ASSIGN_PATH | 1 << TQ_FLIP,
};

// What a graph with updates has been through, up to the end of the batch in hand.
typedef struct {
  bool begun;
  unsigned kinds;                       // the set of every tq_operation so far
  double largest_value, largest_weight; // in magnitude, of those given or set
  double added;                         // the magnitudes of all additions, summed
} tq_history;

typedef struct {
  tq_graph graph;
  const int64_t *colours; // by vertex: labels, only ever compared for equality
  const int64_t *values;  // by vertex: numbers, which are ordered or summed
  const int64_t *weights; // by edge
  tq_vertex root;         // of a tree
  // Set by tq_prepare, for the structure that has it.
  const tq_tree *tree;
  const struct tq_ring *ring;
  struct tq_survey *survey; // choice/survey.h
  tq_history history;       // kept by tq_pick_algorithm
  bool lasting;             // more batches may follow, so a slow build can pay off later
} tq_input;

// What the operands of an operation mean.
typedef enum {
  TQ_VERTEX,           // u
  TQ_VERTEX_THRESHOLD, // u, and x >= 1
  TQ_VERTEX_NUMBER,    // u, x
  TQ_EDGE_NUMBER,      // u is an edge; x
  TQ_PAIR,             // u, v
  TQ_MASKED_PAIR,      // v; the first vertex is (x xor the previous answer) - graph.first_vertex
  TQ_PAIR_STEPS,       // u, v, and x >= 0
  TQ_PAIR_NUMBER,      // u, v, x
  TQ_CLOSED_RANGE,     // as the next, but text names the first and the last position
  TQ_HALF_OPEN_RANGE,  // positions u .. v - 1
  TQ_BALLS,            // balls u .. v - 1 of the batch
} tq_operands;

static inline bool tq_has_x(tq_operands operands) {
  return operands != TQ_VERTEX && operands != TQ_PAIR && operands != TQ_CLOSED_RANGE &&
         operands != TQ_HALF_OPEN_RANGE && operands != TQ_BALLS;
}

typedef struct {
  tq_vertex centre;
  int32_t radius; // >= 0, and may exceed the tree
} tq_ball;

// Operations to carry out in order, already checked against the input.
typedef struct {
  int32_t count;
  int32_t ask_count;   // how many are TQ_ASK; the k-th of them gets the k-th answer
  const uint8_t *kind; // each a tq_operation
  const int32_t *u, *v;
  const int64_t *x; // NULL if no operation has one
  const tq_ball *balls;
} tq_batch;

typedef struct {
  const char *id, *complexity, *idea, *file;
  const char *trace; // the family of events that it records (base/trace.h), or NULL
  // Does the work that needs no query, and returns it as the "index". NULL on failure.
  // The index lives in `arena` and may point into `input`.
  void *(*build)(tq_arena *arena, const tq_input *input);
  // May be called many times on one index, and updates carry over. Whatever it takes from
  // `arena` is freed afterwards. It skips updates of an array that it does not read. After a
  // failure the index is thrown away.
  bool (*answer)(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers);
} tq_algorithm;

typedef struct {
  const char *id;
  tq_structure structure;
  unsigned reads;                        // TQ_COLOURS and the like
  tq_operands asks;                      // the operands of its TQ_ASK
  unsigned updates;                      // bit k is set if it takes the tq_operation k
  const tq_algorithm *const *algorithms; // naive last, then NULL
  // The choice of "auto". It must cost little beside the algorithm: see choice/.
  const tq_algorithm *(*choose)(const tq_input *input, const tq_batch *batch);
  // With updates only. The listed algorithms, but for naive and `wide`, assume that nothing
  // overflows. Once the input's history no longer promises that, `wide` runs in their place.
  bool (*may_overflow)(const tq_input *input);
  const tq_algorithm *wide;
} tq_question;

// Checks that the graph has the structure, and builds its tree or ring.
bool tq_prepare(tq_arena *arena, tq_structure structure, tq_input *input);

// Sets *algorithm to the one with this id, or to NULL for "auto". Refuses any other id.
bool tq_find_algorithm(tq_error *error, const tq_question *question, const char *id,
                       const tq_algorithm **algorithm);

// What is to run when `wanted` is asked for (NULL for "auto"). Adds the batch to the history.
const tq_algorithm *tq_pick_algorithm(const tq_question *question, const tq_algorithm *wanted,
                                      tq_input *input, const tq_batch *batch);

// A `build` for algorithms that do all their work on the batch: the index is the input itself.
void *tq_no_index(tq_arena *arena, const tq_input *input);

// Stores an exact answer, or refuses the operation if 64 bits cannot hold it.
bool tq_narrow_answer(tq_error *error, int32_t operation, tq_wide exact, int64_t *answer);

// Refuses an operation whose answer, or a number that it would store, does not fit in 64 bits.
bool tq_fail_overflow(tq_error *error, int32_t operation, tq_operation kind);
