// A problem is a judge's text format for a question. It is data alone: the reader, the printer,
// the generator and the catalogue all follow the same description.
#pragma once

#include "query/questions.h"

// The parts of one case, in the order of the text.
typedef enum {
  TQ_PART_END,
  TQ_PART_VERTEX_COUNT,
  TQ_PART_EDGE_COUNT,
  TQ_PART_OPERATION_COUNT,
  TQ_PART_COLOUR_COUNT,
  TQ_PART_ROOT,
  TQ_PART_MODULUS, // the last of the single numbers, which share a line with their neighbours
  TQ_PART_WORTHS,
  TQ_PART_FACTORS,
  TQ_PART_COLOURS,
  TQ_PART_VALUES,
  TQ_PART_EDGES,   // u v, and w if the question reads weights
  TQ_PART_PARENTS, // of each vertex but the first; a parent comes before its child
  TQ_PART_OPERATIONS,
  TQ_PART_OPERATIONS_UNTIL_DONE,
} tq_part;

typedef struct {
  const char *keyword; // "" if the format has only one command; NULL past the last
  tq_operation kind;
  tq_operands operands;
} tq_command;

typedef enum { TQ_LINES, TQ_ONE_LINE, TQ_NUMBERED_CASES } tq_output_style;

// Both ends included.
typedef struct {
  int32_t least, most;
} tq_bounds;

// What the judge promises. The generator keeps to it; the reader accepts far more.
typedef struct {
  int32_t most_cases; // 0 if the text holds one case and no count of cases
  tq_bounds vertices, operations, colours, values, weights;
  tq_bounds scores, modulus; // the first for worths and factors alike; factors never increase
  bool colours_up_to_n;      // and with scores, a colour is never past the worths
  bool positive_amounts;     // an addition is of 1 at least
  bool marks_once;           // no marked vertex is marked again
  bool distinct_ends;
  bool ordered_ends; // u <= v in each query
  // The generator's and the printer's text is fixed, so only the stress tester keeps these two.
  bool ordered_edges; // u < v in each edge
  bool empty_line_before_case;
} tq_constraints;

enum { TQ_MOST_PARTS = 8, TQ_MOST_COMMANDS = 4 };

typedef struct {
  const char *id, *title, *source, *url, *statement, *format, *example;
  const tq_question *question;
  bool counts_from_0;
  bool root_starts_marked;
  const char *colour_word, *value_word; // for messages, if not "colour" and "value"
  tq_part layout[TQ_MOST_PARTS + 1];
  tq_command commands[TQ_MOST_COMMANDS + 1]; // a query first, if there is one
  tq_output_style output;
  tq_constraints judge;
} tq_problem;

typedef struct {
  const char *title;
  const tq_problem *problems;
  int32_t count;
} tq_problem_group;

// Ends with NULL.
extern const tq_problem_group *const tq_problem_groups[];

// The problems of all groups in turn, from 0. NULL past the last.
const tq_problem *tq_problem_at(int32_t index);

// Refuses an unknown id.
const tq_problem *tq_find_problem(tq_error *error, const char *id);

bool tq_has_part(const tq_problem *problem, tq_part part);

// If no command is a query, the question is asked of every vertex, after any operations.
static inline bool tq_asks_every_vertex(const tq_problem *problem) {
  return !problem->commands[0].keyword || problem->commands[0].kind != TQ_ASK;
}

static inline int32_t tq_first_vertex(const tq_problem *problem) { return !problem->counts_from_0; }

// One test case.
typedef struct {
  tq_input input;
  tq_batch batch;
  struct tq_reader *reader; // of the operations that are still to come, if there are any
} tq_case;
