// Bytes that grow at the end. After a failure, writing does nothing: test tq_failed at the end.
#pragma once

#include "base/arena.h"

typedef struct {
  tq_arena *arena;
  char *bytes;
  size_t length, capacity;
} tq_buffer;

// Makes room for `count` more bytes and returns where they go, or NULL. The length stays.
char *tq_buffer_reserve(tq_buffer *buffer, size_t count);

void tq_write_bytes(tq_buffer *buffer, const void *bytes, size_t count);
void tq_write_string(tq_buffer *buffer, const char *string);
void tq_write_number(tq_buffer *buffer, int64_t number, char after);
// Each number is followed by `separator`.
void tq_write_numbers(tq_buffer *buffer, const int64_t *numbers, int32_t count, char separator);
// Ends the line: a space at the end becomes the line break.
void tq_write_line_end(tq_buffer *buffer);
