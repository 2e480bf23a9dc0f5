// The one error of a call. The first failure is kept, so callers just pass `false` upwards.
#pragma once

#include "base/basics.h"
#include "treeq.h"

#include <stdarg.h>

typedef struct {
  tq_status code;
  int32_t edge, operation; // the one at fault, or TQ_NONE; the text layer turns it into a place
  int32_t line, column;
  char message[800]; // enough to list every problem
} tq_error;

void tq_error_clear(tq_error *error);

// Formats take %s, %.*s, %d and %lld only: the C library's printf would add a tenth to the module.
#define TQ_FORMAT(position) __attribute__((format(printf, position, (position) + 1)))

// Each returns false, for `return tq_fail(...)`.
TQ_FORMAT(3) bool tq_fail(tq_error *error, tq_status code, const char *format, ...);
TQ_FORMAT(3) bool tq_fail_at_edge(tq_error *error, int32_t edge, const char *format, ...);
TQ_FORMAT(4)
bool tq_fail_at_operation(tq_error *error, int32_t operation, tq_status code, const char *format,
                          ...);

// Adds to the message, cutting off what does not fit.
TQ_FORMAT(2) void tq_error_append(tq_error *error, const char *format, ...);
void tq_error_append_list(tq_error *error, const char *format, va_list arguments);
