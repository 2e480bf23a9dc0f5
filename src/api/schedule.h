// The inside of a tq_schedule. schedule_plan.c fills it, and schedule.c plays it.
#pragma once

#include "api/check.h"
#include "mo/path_window.h"
#include "mo/rollback.h"

// A chunk ends with the first query that takes it past this many moves.
enum { TQ_SCHEDULE_CHUNK = 1 << 14 };

struct tq_schedule {
  tq_arena arena;
  tq_schedule_kind kind;
  int32_t count, visited;
  const tq_keyed *order;    // either this,
  const tq_cut_query *cuts; // or this, for rollback
  const tq_path *paths;     // either these,
  tq_path_window window;
  const tq_range *ranges; // or these
  tq_range range;
  const int32_t *item_of; // by node: its vertex, or the edge above it; NULL for a sequence

  // With a time axis only.
  const int32_t *time_of; // by query
  const int32_t *updated; // by update: its item
  int32_t now;

  tq_node *queue; // circular; the nodes in the window
  bool *inside;   // by item
  int32_t room, front, held;
  int32_t *moves, move_count;
};
