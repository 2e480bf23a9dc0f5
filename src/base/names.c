#include "base/names.h"

#include "base/text.h"

#include <string.h>

enum { MOST_COMPARED = 40, SHORT_LIST = 12 };

// The letters to add, drop or change to turn one into the other, by the usual table, row by row.
static int32_t edit_distance(const char *given, int32_t length, const char *name) {
  int32_t row[MOST_COMPARED + 1];
  for (int32_t i = 0; i <= length; i++) row[i] = i;
  for (; *name; name++) {
    int32_t diagonal = row[0]++;
    for (int32_t i = 1; i <= length; i++) {
      int32_t changed = diagonal + (tq_lower(given[i - 1]) != *name);
      diagonal = row[i];
      row[i] = tq_min(changed, 1 + tq_min(row[i], row[i - 1]));
    }
  }
  return row[length];
}

static bool is_near(const char *given, int32_t length, const char *name) {
  int32_t distance = edit_distance(given, length, name);
  bool abbreviates = length >= 3 && distance == (int32_t)strlen(name) - length;
  return abbreviates || distance <= (length > 3 ? 2 : 1);
}

bool tq_fail_unknown(tq_error *error, const char *what, const char *given, const char *const *names,
                     int32_t count) {
  TQ_ASSERT(count <= TQ_MOST_NAMES);
  if (error->code != TQ_OK) return false;
  tq_text text = {given, 0, (int32_t)strlen(given), TQ_UTF8};
  tq_fail(error, TQ_UNKNOWN, "unknown %s ", what);
  tq_error_quote(error, &text);

  int32_t near = 0;
  for (int32_t i = 0; i < count; i++)
    if (is_near(given, tq_min(text.end, MOST_COMPARED), names[i]))
      tq_error_append(error, "%s %s", near++ ? " or" : "; did you mean", names[i]);
  if (near) tq_error_append(error, "?");
  if (near && count > SHORT_LIST) return false;
  tq_error_append(error, "%shere are", near ? " T" : "; t");
  for (int32_t i = 0; i < count; i++) tq_error_append(error, "%s %s", i ? "," : "", names[i]);
  return false;
}
