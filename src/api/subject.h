// The inside of a tq_subject, and what the array calls share.
#pragma once

#include "live/live_graph.h"
#include "tree/virtual_tree.h"

struct tq_subject {
  tq_context *context;
  tq_arena arena; // holds this record too
  tq_structure structure;
  bool own_colours; // if not, the live graph's colours are the first values, or NULL
  tq_live_graph *live;
  tq_virtual_tree *virtual_tree; // made at its first use
};

static inline const tq_input *tq_subject_input(const tq_subject *subject) {
  return tq_live_input(subject->live);
}

// Makes the call's output `count` items long. NULL on failure, an earlier one included.
void *tq_output_items(tq_context *context, int32_t count, size_t item_size);

// As tq_call_end, but a message also names the edge or operation at fault.
tq_status tq_array_call_end(tq_context *context);
