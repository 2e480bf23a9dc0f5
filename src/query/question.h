// A question is what is asked, apart from any text format; an algorithm is one way to answer it.
//
// Both the judges' formats and the array API fill a tq_input and a tq_batch and come here.
#pragma once

#include "base/trace.h"
#include "query/operations.h"
#include "tree/tree.h"

typedef enum {
  TQ_TREE,
  TQ_RING, // connected, with one cycle, of odd length
  TQ_GRAPH,
  TQ_SEQUENCE, // no edges; it may be empty
} tq_structure;

// What a graph with updates has been through, up to the end of the batch in hand.
typedef struct {
  bool begun;
  unsigned kinds;                       // the set of every tq_operation so far
  double largest_value, largest_weight; // in magnitude, of those given or set
  double added;                         // the magnitudes of all additions, summed
} tq_history;

// The k-th vertex of colour c on a path scores worths[c - graph.first_vertex] * factors[k - 1].
typedef struct {
  int32_t colour_count; // 0 if there are no scores
  const int64_t *worths, *factors;
} tq_scores;

typedef struct {
  tq_graph graph;
  const int64_t *colours; // by vertex: labels, which are grouped by equality
  const int64_t *values;  // by vertex: numbers, which are ordered or summed
  const int64_t *weights; // by edge
  tq_vertex root;         // of a tree
  const bool *marks;      // by vertex
  tq_scores scores;
  int64_t modulus; // 0 if there is none
  // Set by tq_prepare, for the structure that has it.
  const tq_tree *tree;
  const struct tq_ring *ring;
  struct tq_survey *survey; // choice/survey.h
  tq_history history;       // kept by tq_pick_algorithm
  bool lasting;             // more batches may follow, so a slow build can pay off later
  int32_t still_to_come;    // operations that are sure to follow the batch in hand
} tq_input;

typedef struct {
  tq_vertex centre;
  int32_t radius; // >= 0, and may exceed the tree
} tq_ball;

// Operations to carry out in order, already checked against the input.
typedef struct {
  int32_t count;
  int32_t ask_count;   // how many are queries; the k-th of them gets the k-th answer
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
  // `arena` is freed afterwards. It skips updates of an array that it does not read, and gets no
  // others but those that its question takes. After a failure the index is thrown away.
  bool (*answer)(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers);
} tq_algorithm;

typedef struct {
  const char *id;
  tq_structure structure;
  unsigned reads;        // TQ_COLOURS and the like
  tq_operands asks;      // the operands of its TQ_ASK
  unsigned updates;      // bit k is set if it takes the tq_operation k
  bool answers_vertices; // or -1; so a text gives them in its own numbering
  // Every algorithm but naive takes a few steps for each operation, however they are split into
  // batches, and reads the input's edges and values only to build. So a text's operations can be
  // answered as they are read, and those arrays freed.
  bool answers_in_pieces;
  const tq_algorithm *const *algorithms; // naive last, then NULL
  // The choice of "auto". It must cost little beside the algorithm: see choice/.
  const tq_algorithm *(*choose)(const tq_input *input, const tq_batch *batch);
  // An algorithm that answers on a list of parents in less time than a tq_tree takes to build, and
  // needs none; or NULL. There it is the choice of "auto".
  const tq_algorithm *for_parent_lists;
  // Only where updates can overflow. The listed algorithms, but for naive and `wide`, assume that
  // nothing overflows. Once the input's history no longer promises that, `wide` runs in their
  // place.
  bool (*may_overflow)(const tq_input *input);
  const tq_algorithm *wide;
} tq_question;

// What the numbers of one array (TQ_COLOURS or the like) may be, for a question that `reads` this.
tq_interval tq_allowed_numbers(const tq_input *input, unsigned reads, unsigned array);

// What an operation's x may be.
tq_interval tq_allowed_x(const tq_input *input, tq_operation kind, tq_operands operands);

// Checks that the graph has the structure, and builds its tree or ring.
bool tq_prepare(tq_arena *arena, tq_structure structure, tq_input *input);

// After tq_prepare: the tree, or a ring's spanning tree. NULL for the other structures.
const tq_tree *tq_tree_of(const tq_input *input);

// Sets *algorithm to the one with this id, or to NULL for "auto". Refuses any other id.
bool tq_find_algorithm(tq_error *error, const tq_question *question, const char *id,
                       const tq_algorithm **algorithm);

// False for NULL, which is "auto".
bool tq_is_naive(const tq_algorithm *algorithm);

// What is to run when `wanted` is asked for (NULL for "auto"). Adds the batch to the history.
const tq_algorithm *tq_pick_algorithm(const tq_question *question, const tq_algorithm *wanted,
                                      tq_input *input, const tq_batch *batch);

// A `build` for algorithms that do all their work on the batch: the index is the input itself.
void *tq_no_index(tq_arena *arena, const tq_input *input);

// Stores an exact answer, or refuses the operation if 64 bits cannot hold it.
bool tq_narrow_answer(tq_error *error, int32_t operation, tq_wide exact, int64_t *answer);

// Refuses an operation whose answer, or a number that it would store, does not fit in 64 bits.
bool tq_fail_overflow(tq_error *error, int32_t operation, tq_operation kind);
