#include "base/error.h"

#include "base/decimal.h"

#include <string.h>

void tq_error_clear(tq_error *error) {
  error->code = TQ_OK;
  error->edge = error->operation = TQ_NONE;
  error->line = error->column = 0;
  error->message[0] = '\0';
}

static void append_bytes(tq_error *error, const char *bytes, size_t count) {
  size_t length = strlen(error->message);
  size_t room = sizeof error->message - 1 - length;
  if (count > room) count = room;
  memcpy(error->message + length, bytes, count);
  error->message[length + count] = '\0';
}

static void append_number(tq_error *error, int64_t number) {
  char digits[TQ_DECIMAL_ROOM];
  append_bytes(error, digits, (size_t)(tq_put_decimal(digits, number) - digits));
}

void tq_error_append_list(tq_error *error, const char *format, va_list arguments) {
  for (const char *at = format; *at; at++) {
    if (*at != '%') {
      append_bytes(error, at, 1);
    } else if (*++at == 's') {
      const char *string = va_arg(arguments, const char *);
      append_bytes(error, string, strlen(string));
    } else if (*at == '.') {
      int count = va_arg(arguments, int);
      append_bytes(error, va_arg(arguments, const char *), (size_t)count);
      at += 2;
    } else if (*at == 'l') {
      append_number(error, va_arg(arguments, long long));
      at += 2;
    } else {
      append_number(error, va_arg(arguments, int));
    }
  }
}

void tq_error_append(tq_error *error, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  tq_error_append_list(error, format, arguments);
  va_end(arguments);
}

static void fail(tq_error *error, tq_status code, int32_t edge, int32_t operation,
                 const char *format, va_list arguments) {
  if (error->code != TQ_OK) return;
  error->code = code;
  error->edge = edge;
  error->operation = operation;
  tq_error_append_list(error, format, arguments);
}

bool tq_fail(tq_error *error, tq_status code, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fail(error, code, TQ_NONE, TQ_NONE, format, arguments);
  va_end(arguments);
  return false;
}

bool tq_fail_at_edge(tq_error *error, int32_t edge, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  fail(error, TQ_STRUCTURE, edge, TQ_NONE, format, arguments);
  va_end(arguments);
  return false;
}

bool tq_fail_at_operation(tq_error *error, int32_t operation, tq_status code, const char *format,
                          ...) {
  va_list arguments;
  va_start(arguments, format);
  fail(error, code, TQ_NONE, operation, format, arguments);
  va_end(arguments);
  return false;
}
