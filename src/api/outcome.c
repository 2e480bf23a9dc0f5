// What an array call leaves in its context.
#include "api/subject.h"

void *tq_output_items(tq_context *context, int32_t count, size_t item_size) {
  char *items = tq_allocate(&context->kept, count, item_size, false);
  size_t bytes = items ? (size_t)count * item_size : 0;
  context->output = (tq_buffer){&context->kept, items, bytes, bytes};
  return items;
}

tq_status tq_array_call_end(tq_context *context) {
  tq_error *error = &context->error;
  if (error->edge != TQ_NONE) tq_error_append(error, " (edge %d)", error->edge);
  if (error->operation != TQ_NONE) tq_error_append(error, " (operation %d)", error->operation);
  return tq_call_end(context);
}

const int64_t *tq_answers(const tq_context *context) { return (const void *)context->output.bytes; }

int32_t tq_answer_count(const tq_context *context) {
  return (int32_t)(context->output.length / sizeof(int64_t));
}

size_t tq_held_memory(const tq_context *context) { return context->ledger.held; }
