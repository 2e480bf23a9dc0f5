#include "base/buffer.h"

#include "base/decimal.h"

enum { NUMBERS_AT_ONCE = 1024 };

char *tq_buffer_reserve(tq_buffer *buffer, size_t count) {
  if (!buffer->bytes || count > buffer->capacity - buffer->length) {
    int64_t capacity = (int64_t)buffer->length * 3 / 2 + (int64_t)count + 1024;
    char *bytes = tq_resize(buffer->arena, char, buffer->bytes, capacity);
    if (!bytes) return NULL;
    buffer->bytes = bytes;
    buffer->capacity = (size_t)capacity;
  }
  return buffer->bytes + buffer->length;
}

void tq_write_bytes(tq_buffer *buffer, const void *bytes, size_t count) {
  char *out = tq_buffer_reserve(buffer, count);
  if (!out || count == 0) return;
  memcpy(out, bytes, count);
  buffer->length += count;
}

void tq_write_string(tq_buffer *buffer, const char *string) {
  tq_write_bytes(buffer, string, strlen(string));
}

static void write_few(tq_buffer *buffer, const tq_digit_table *table, const int64_t *numbers,
                      int32_t count, char separator) {
  char *out = tq_buffer_reserve(buffer, (size_t)count * TQ_DECIMAL_ROOM);
  if (!out) return;
  buffer->length = (size_t)(tq_put_decimals(out, table, numbers, count, separator) - buffer->bytes);
}

void tq_write_number(tq_buffer *buffer, int64_t number, char after) {
  write_few(buffer, NULL, &number, 1, after);
}

// A number of b bits has at most 1 + 5b/16 digits.
static size_t most_characters(const int64_t *numbers, int32_t count) {
  tq_extent extent = tq_extent_of(numbers, count);
  return (size_t)count * (size_t)(extent.is_signed + extent.bits * 5 / 16 + 2);
}

void tq_write_numbers(tq_buffer *buffer, const int64_t *numbers, int32_t count, char separator) {
  if (count < NUMBERS_AT_ONCE) {
    write_few(buffer, NULL, numbers, count, separator);
    return;
  }
  // Growing step by step would touch three times the memory, and a first call pays for each page.
  tq_buffer_reserve(buffer,
                    most_characters(numbers, count) + (size_t)NUMBERS_AT_ONCE * TQ_DECIMAL_ROOM);
  tq_digit_table table;
  tq_fill_digit_table(&table);
  for (int32_t done = 0; done < count; done += NUMBERS_AT_ONCE)
    write_few(buffer, &table, numbers + done, tq_min(NUMBERS_AT_ONCE, count - done), separator);
}

void tq_write_line_end(tq_buffer *buffer) {
  if (buffer->length > 0 && buffer->bytes[buffer->length - 1] == ' ') buffer->length--;
  tq_write_string(buffer, "\n");
}
