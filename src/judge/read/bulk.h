// The loops that read nearly all of a clean text. Each takes the items from range.begin on that the
// scanner has ready and that are plainly valid, and returns the index of the first it leaves.
#pragma once

#include "judge/read/form.h"
#include "judge/scan/scanner.h"

int32_t tq_take_numbers(tq_scanner *scanner, tq_interval allowed, int64_t *numbers, tq_range range);

// `weights` is NULL if the edges have none.
int32_t tq_take_edges(tq_scanner *scanner, const tq_graph *graph, tq_edge *edges, int64_t *weights,
                      tq_range range);
int32_t tq_take_parents(tq_scanner *scanner, const tq_graph *graph, tq_edge *edges, tq_range range);
int32_t tq_take_balls(tq_scanner *scanner, const tq_graph *graph, tq_ball *balls, tq_range range);

// A batch's arrays while they are being filled.
typedef struct {
  uint8_t *kind;
  int32_t *u, *v;
  int64_t *x; // NULL if no command has one
} tq_columns;

// For a format whose one command is a TQ_PAIR or a range.
int32_t tq_take_pairs(tq_scanner *scanner, const tq_graph *graph, const tq_command *command,
                      const tq_columns *columns, tq_range range);

// For all other formats but balls. There is a form for each slot; spare ones repeat the first.
int32_t tq_take_commands(tq_scanner *scanner, const tq_graph *graph, const tq_form *forms,
                         const tq_columns *columns, tq_range range);
