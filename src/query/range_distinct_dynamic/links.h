// A link joins a position to the next one of the same colour. A range has as many colours as
// positions, less the links that lie wholly inside it.
//
// An update takes a position out of one colour's chain and puts it into another's, which makes or
// breaks at most six links. So the question becomes one of counting points that come and go.
#pragma once

#include "query/recolouring.h"

// A link is made (change 1) or broken (change -1), or a range is asked about (change 0).
typedef struct {
  int32_t first, last; // positions, both included
  int32_t change;
  int32_t query;
} tq_link_event;

typedef struct {
  tq_link_event *list; // in the order of time, starting with the first links; NULL on failure
  int32_t count;
} tq_link_events;

// Also carries out the batch's updates on the index, and sets each answer to its range's length.
tq_link_events tq_list_link_events(tq_arena *arena, tq_recolouring *index, const tq_batch *batch,
                                   int64_t *answers);
