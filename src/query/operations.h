// The kinds of operation and the forms of their operands, as data. The reader, the printer, the
// generator, the catalogue and the checks of the array API all follow these two tables.
#pragma once

#include "base/basics.h"
#include "treeq.h"

// What a question reads, as a set of flags.
enum {
  TQ_COLOURS = 1,
  TQ_VALUES = 2,
  TQ_WEIGHTS = 4,
  TQ_BINARY_VALUES = 8,   // with TQ_VALUES: each is 0 or 1
  TQ_NATURAL_VALUES = 16, // with TQ_VALUES: each is from 0 to 10^12, so n times it fits in 64 bits
  TQ_MARKS = 32,
  TQ_SCORES = 64, // with TQ_COLOURS
  TQ_MODULUS = 128,
};

// Sets of tq_operation: the updates of each array, then those that cut across the arrays.
enum {
  TQ_RANGE_ADDITIONS = 1 << TQ_ADD_PATH | 1 << TQ_ADD_SUBTREE,
  TQ_VALUE_UPDATES =
      1 << TQ_SET_VALUE | 1 << TQ_ADD_VALUE | 1 << TQ_ASSIGN_PATH | TQ_RANGE_ADDITIONS,
  TQ_WEIGHT_UPDATES = 1 << TQ_SET_WEIGHT | 1 << TQ_FLIP,
  TQ_COLOUR_UPDATES = 1 << TQ_SET_COLOUR | 1 << TQ_PAINT_PATH,
  TQ_MARK_UPDATES = 1 << TQ_MARK | 1 << TQ_TOGGLE_MARK,
  TQ_PATH_UPDATES = 1 << TQ_ASSIGN_PATH | 1 << TQ_FLIP | 1 << TQ_ADD_PATH | 1 << TQ_PAINT_PATH,
  TQ_QUERIES = 1 << TQ_ASK | 1 << TQ_ASK_SUBTREE,
};

static inline bool tq_is_among(unsigned kinds, tq_operation kind) { return kinds >> kind & 1; }

int32_t tq_count_kind(const uint8_t *kinds, int32_t count, tq_operation kind);

// The set of the updates that change any of these arrays.
static inline unsigned tq_updates_of(unsigned arrays) {
  return (arrays & TQ_COLOURS ? TQ_COLOUR_UPDATES : 0) |
         (arrays & TQ_VALUES ? TQ_VALUE_UPDATES : 0) |
         (arrays & TQ_WEIGHTS ? TQ_WEIGHT_UPDATES : 0) | (arrays & TQ_MARKS ? TQ_MARK_UPDATES : 0);
}

// What the operands of an operation mean. One that is not named is 0.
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
  TQ_PAIR_RANK,        // u, v, and x from 1 to the number of vertices on that path
  TQ_TO_ROOT,          // a TQ_PAIR whose text leaves out v, which is the root 0
  TQ_TO_ROOT_STEPS,    // the same for TQ_PAIR_STEPS
} tq_operands;

typedef struct {
  const char *name;
  bool has_v, has_x, is_range;
  int64_t least_x;
} tq_operands_row;

typedef struct {
  const char *name;
  tq_operands operands; // for TQ_ASK, the question says
  unsigned changes;     // TQ_COLOURS or the like; 0 for none
} tq_kind_row;

extern const tq_operands_row tq_operands_table[];
extern const tq_kind_row tq_kind_table[TQ_OPERATION_COUNT];

static inline tq_interval tq_any_integer(void) { return (tq_interval){INT64_MIN, INT64_MAX}; }

static inline bool tq_is_within(tq_interval interval, int64_t number) {
  return interval.least <= number && number <= interval.most;
}
