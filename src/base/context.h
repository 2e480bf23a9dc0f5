// The inside of a tq_context.
#pragma once

#include "base/buffer.h"

enum { TQ_MOST_FITS = 16 };

struct tq_context {
  tq_error error;
  tq_ledger ledger;
  tq_arena scratch; // emptied when a call ends
  tq_arena kept;    // emptied when the next call begins
  tq_buffer output; // in `kept`
  const char *algorithm;
  const char *pasted_output; // in `kept`, or NULL
  size_t output_heading_at;
  const char *fits[TQ_MOST_FITS]; // the problems that a refused text does fit
  int32_t fit_count;
  double phase_ms[TQ_PHASE_COUNT];
  double lap_started;
};

// Every public call that returns a status runs between these two.
void tq_call_begin(tq_context *context);
tq_status tq_call_end(tq_context *context);

// Charges the time since the last lap, or since the call began, to `phase`.
void tq_lap(tq_context *context, tq_phase phase);
