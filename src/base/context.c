#include "base/context.h"

#include "base/clock.h"

#include <stdlib.h>

tq_context *tq_context_create(void) {
  tq_context *context = calloc(1, sizeof *context);
  if (!context) return NULL;
  context->scratch = (tq_arena){.error = &context->error, .ledger = &context->ledger};
  context->kept = tq_arena_beside(&context->scratch);
  tq_call_begin(context);
  return context;
}

void tq_context_destroy(tq_context *context) {
  if (!context) return;
  tq_arena_clear(&context->kept);
  free(context);
}

static void drop_output(tq_context *context) {
  tq_arena_clear(&context->kept);
  context->output = (tq_buffer){.arena = &context->kept};
}

void tq_call_begin(tq_context *context) {
  tq_error_clear(&context->error);
  drop_output(context);
  context->ledger.peak = context->ledger.held;
  context->algorithm = "";
  context->pasted_output = NULL;
  context->output_heading_at = 0;
  context->fit_count = 0;
  for (int phase = 0; phase < TQ_PHASE_COUNT; phase++) context->phase_ms[phase] = 0;
  context->lap_started = tq_now_ms();
}

tq_status tq_call_end(tq_context *context) {
  tq_arena_clear(&context->scratch);
  if (context->error.code != TQ_OK) drop_output(context);
  return context->error.code;
}

void tq_lap(tq_context *context, tq_phase phase) {
  double now = tq_now_ms();
  context->phase_ms[phase] += now - context->lap_started;
  context->lap_started = now;
}

tq_status tq_error_code(const tq_context *context) { return context->error.code; }
const char *tq_error_message(const tq_context *context) { return context->error.message; }
int32_t tq_error_line(const tq_context *context) { return context->error.line; }
int32_t tq_error_column(const tq_context *context) { return context->error.column; }
const char *tq_output(const tq_context *context) { return context->output.bytes; }
size_t tq_output_length(const tq_context *context) { return context->output.length; }
const char *tq_algorithm_used(const tq_context *context) { return context->algorithm; }
size_t tq_peak_memory(const tq_context *context) { return context->ledger.peak; }

double tq_phase_ms(const tq_context *context, tq_phase phase) {
  return (unsigned)phase < TQ_PHASE_COUNT ? context->phase_ms[phase] : 0;
}
