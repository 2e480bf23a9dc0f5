// What the algorithms with updates have in common: one number at each node of a tree, and three
// things to do to those numbers.
//
// A value or colour sits at its vertex. A weight sits at its edge's lower end, which leaves the
// root free for a ring's closing edge. No answer here depends on the direction of a path.
#pragma once

#include "query/question.h"
#include "tree/ring.h"

// What a query covers.
typedef enum { TQ_PATH_VALUES, TQ_PATH_WEIGHTS, TQ_SUBTREE_VALUES, TQ_PATH_COLOURS } tq_scope;

typedef struct tq_updatable tq_updatable;

typedef struct {
  // A subtree's top is u.
  int64_t (*ask)(tq_updatable *base, tq_node u, tq_node v);
  // Flips weights, or sets values or colours to x.
  void (*change_path)(tq_updatable *base, tq_node u, tq_node v, int64_t x);
  // Adds x to a number, or sets it to x.
  void (*change_node)(tq_updatable *base, tq_node node, bool add, int64_t x);
} tq_updatable_calls;

// An algorithm's index starts with this, as its `base`.
struct tq_updatable {
  tq_updatable_calls calls;
  // Adds x to the values of some nodes. Unless the algorithm knows better, one at a time.
  void (*add_to_range)(tq_updatable *base, tq_range nodes, int64_t x);
  // For TQ_ASK_SUBTREE; NULL if the question has none.
  int64_t (*ask_range)(tq_updatable *base, tq_range nodes);
  // Reads what some paths are about to need, so that their cache misses overlap; or NULL.
  void (*look_ahead)(const tq_updatable *base, const tq_path *paths, int32_t count);
  bool overflowed; // by the latest call
  tq_scope scope;
  const tq_input *input;
  const tq_tree *tree;
  const tq_ring *ring; // NULL for a tree
  // By node: the first node of its segment tree, which is the head of its heavy path. Subtrees cut
  // across heavy paths, so for them tq_updatable_with_tops puts every node in one segment tree.
  const tq_node *top;
};

// An algorithm gets the paths of this many operations at a time to look ahead at.
enum { TQ_UPDATE_CHUNK = 64 };

// An index of `size` bytes, with all but the tq_updatable zeroed. The caller sets the calls.
void *tq_updatable_new(tq_arena *arena, size_t size, const tq_input *input, tq_scope scope);

// The same for an algorithm that keeps segment trees by `top`, and may be asked about subtrees.
void *tq_updatable_with_tops(tq_arena *arena, size_t size, const tq_input *input, tq_scope scope);

// The input's numbers, by node. Test tq_failed afterwards.
int64_t *tq_numbers_by_node(tq_arena *arena, const tq_updatable *base);

// The `answer` of every such algorithm.
bool tq_updatable_answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers);

// A `change_path` for values, which sets them one at a time.
void tq_assign_each(tq_updatable *base, tq_node u, tq_node v, int64_t x);

// Across a ring: a path to the closing edge, that edge, and a path down from the root.
enum { TQ_MOST_RING_SEGMENTS = TQ_MOST_SEGMENTS + 1 + TQ_MOST_HEAVY_PATHS };

// Lists the segments that hold a path's numbers, from one end to the other, and returns how many.
int32_t tq_path_segments(const tq_updatable *base, tq_node u, tq_node v, tq_segment *segments);

// The same for what a query covers, which for a subtree is one segment.
static inline int32_t tq_asked_segments(const tq_updatable *base, tq_node u, tq_node v,
                                        tq_segment *segments) {
  if (base->scope != TQ_SUBTREE_VALUES) return tq_path_segments(base, u, v, segments);
  segments[0] = (tq_segment){.nodes = tq_subtree(base->tree, u)};
  return 1;
}

// The same as base->top[segment.nodes.begin], without the wait for memory.
static inline tq_node tq_top_of(const tq_updatable *base, tq_segment segment) {
  return base->scope == TQ_SUBTREE_VALUES ? 0 : segment.head;
}

// An `ask` for sums, by `ask_range`. It keeps to the input's modulus.
int64_t tq_sum_of_ranges(tq_updatable *base, tq_node u, tq_node v);

// The remainder, from 0 up. With no modulus it is the number itself.
static inline int64_t tq_reduced(const tq_input *input, int64_t number) {
  if (!input->modulus) return number;
  int64_t remainder = number % input->modulus;
  return remainder < 0 ? remainder + input->modulus : remainder;
}

// How many nodes have this top.
static inline int32_t tq_length_from(const tq_updatable *base, tq_node top) {
  tq_node end = top + 1;
  while (end < base->tree->count && base->top[end] == top) end++;
  return end - top;
}

static inline tq_range tq_counted_from(tq_node top, tq_range nodes) {
  return (tq_range){nodes.begin - top, nodes.end - top};
}
