#include "judge/refusal.h"

enum { MOST_QUOTED_BYTES = 32 };

static bool continues_character(char byte) { return (byte & 0xC0) == 0x80; }

void tq_place_error(tq_reader *reader) {
  const char *text = reader->scanner.text;
  tq_error *error = reader->arena->error;
  error->line = error->column = 1;
  for (int32_t at = 0, end = tq_token(&reader->scanner).begin; at < end; at++) {
    if (text[at] == '\n') {
      error->line++;
      error->column = 1;
    } else if (!continues_character(text[at])) {
      error->column++;
    }
  }
  tq_error unplaced = *error;
  error->message[0] = '\0';
  tq_error_append(error, "line %d, column %d: %s", error->line, error->column, unplaced.message);
}

static void refuse(tq_reader *reader, tq_status code, const char *expected, va_list arguments) {
  tq_error *error = reader->arena->error;
  tq_span token = tq_token(&reader->scanner);
  int32_t length = token.end - token.begin;
  tq_fail(error, length ? code : TQ_TRUNCATED, "expected ");
  tq_error_append_list(error, expected, arguments);
  if (length == 0) tq_error_append(error, ", found the end of the input");
  else
    tq_error_append(error, ", found \"%.*s%s\"", tq_min(length, MOST_QUOTED_BYTES),
                    reader->scanner.text + token.begin, length > MOST_QUOTED_BYTES ? "..." : "");
  tq_place_error(reader);
}

bool tq_refuse_number(tq_reader *reader, const char *expected, ...) {
  int64_t number;
  tq_status code = tq_token_number(&reader->scanner, &number);
  va_list arguments;
  va_start(arguments, expected);
  refuse(reader, code == TQ_OK ? TQ_RANGE : code, expected, arguments);
  va_end(arguments);
  return false;
}

bool tq_refuse_token(tq_reader *reader, tq_status code, const char *expected, ...) {
  va_list arguments;
  va_start(arguments, expected);
  refuse(reader, code, expected, arguments);
  va_end(arguments);
  return false;
}
