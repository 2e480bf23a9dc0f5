#include "judge/read/refusal.h"

#include "judge/scan/frame.h"
#include "judge/scan/leap.h"

void tq_place_error(tq_reader *reader) {
  if (reader->quiet) return;
  tq_place place = tq_place_of(&reader->scanner.text, tq_current_token(&reader->scanner).begin);
  tq_error *error = reader->arena->error, unplaced = *error;
  error->line = place.line;
  error->column = place.column;
  error->message[0] = '\0';
  tq_error_append(error, "line %d, column %d: ", place.line, place.column);
  if (reader->case_count > 1 && reader->case_number > 0 && error->code != TQ_TRAILING)
    tq_error_append(error, "in case %d of %d, ", reader->case_number, reader->case_count);
  tq_error_append(error, "%s", unplaced.message);
}

// What stands between the digits of a token that is no integer.
typedef struct {
  int32_t digits, last_digits; // in all, and since the last mark
  int32_t points, commas;
  bool exponent, cut_short, other;
} Marks;

static Marks find_marks(const tq_text *token) {
  Marks marks = {0};
  for (int32_t at = token->begin, previous = 0, c; at < token->end; previous = c) {
    c = tq_lower(tq_decode_folded(token, &at));
    marks.cut_short |= c == TQ_ELLIPSIS || (c == '.' && previous == '.');
    marks.last_digits = tq_is_digit(c) ? marks.last_digits + 1 : 0;
    if (tq_is_digit(c)) marks.digits++;
    else if (c == '.' || c == '/') marks.points++;
    else if (c == ',' || c == '\'' || c == '_') marks.commas++;
    else if ((c == 'e' || c == '^') && marks.digits) marks.exponent = true;
    else marks.other |= c != '-' && c != '+';
  }
  return marks;
}

static const char *name_cause(Marks marks) {
  if (marks.cut_short) return ": the input was cut short, as judges do to long tests";
  if (marks.other || marks.digits == 0) return "";
  if (marks.exponent)
    return marks.last_digits ? ", which has an exponent: write all the digits" : "";
  if (marks.last_digits == 3 && (marks.commas || marks.points > 1))
    return ", which has a thousands separator: write only the digits";
  if (marks.points) return ", which is a fraction";
  return marks.commas ? ": numbers are integers, with only white space between them" : "";
}

// A `code` of TQ_OK stands for whatever keeps the token from being the expected number.
static void refuse(tq_reader *reader, tq_status code, const char *expected, va_list arguments) {
  tq_error *error = reader->arena->error;
  tq_token token = tq_current_token(&reader->scanner);
  tq_text found = reader->scanner.text;
  int32_t output_at;
  bool ended = tq_data_ends_at(&found, token.begin, &output_at);
  found.begin = token.begin;
  found.end = token.end;
  Marks marks = find_marks(&found);
  if (code == TQ_OK) code = token.status == TQ_OK ? TQ_RANGE : token.status;

  tq_fail(error, ended || marks.cut_short ? TQ_TRUNCATED : code, "expected ");
  tq_error_append_list(error, expected, arguments);
  tq_error_append(error, ", found %s", ended ? "the end of the input" : "");
  if (output_at != TQ_NONE) tq_error_append(error, " at an Output heading");
  if (!ended) {
    tq_error_quote(error, &found);
    tq_error_append(error, "%s",
                    token.status == TQ_RANGE ? ", which does not fit in 64 bits"
                                             : name_cause(marks));
  }
  if (error->code == TQ_TRAILING)
    tq_error_append(error, "; tokens are left over, so a count may be too small");
  tq_place_error(reader);
}

bool tq_refuse_number(tq_reader *reader, const char *expected, ...) {
  va_list arguments;
  va_start(arguments, expected);
  refuse(reader, TQ_OK, expected, arguments);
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

bool tq_note_shift(tq_reader *reader, int32_t first, int32_t count) {
  if (tq_current_token(&reader->scanner).code == (first ? 0 : count))
    tq_error_append(reader->arena->error, "; the numbering looks shifted, since %s counts from %d",
                    reader->problem->id, first);
  return false;
}
