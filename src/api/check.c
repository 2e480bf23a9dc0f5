#include "api/check.h"

bool tq_check_count(tq_error *error, const char *things, int64_t count, int32_t least) {
  if (count >= least && count <= TQ_MOST_ITEMS) return true;
  return tq_fail(error, count < least ? TQ_RANGE : TQ_LIMIT, "expected %d to %d %s, found %lld",
                 least, TQ_MOST_ITEMS, things, (long long)count);
}

bool tq_check_given(tq_error *error, const char *name, const void *array, int32_t count) {
  return array || count == 0 || tq_fail(error, TQ_ARGUMENT, "expected %s, found NULL", name);
}

bool tq_check_range(tq_error *error, const char *thing, int64_t number, int32_t least,
                    int32_t most) {
  return (number >= least && number <= most) ||
         tq_fail(error, TQ_RANGE, "expected %s from %d to %d, found %lld", thing, least, most,
                 (long long)number);
}

bool tq_check_structure(const tq_subject *subject, const char *user, tq_structure structure) {
  static const char *const names[] = {
      [TQ_TREE] = "tree", [TQ_RING] = "ring", [TQ_GRAPH] = "graph", [TQ_SEQUENCE] = "sequence"};
  return subject->structure == structure ||
         tq_fail(&subject->context->error, TQ_ARGUMENT, "%s needs a %s, found a %s", user,
                 names[structure], names[subject->structure]);
}

bool tq_check_arrays(const tq_subject *subject, const char *user, unsigned reads) {
  const tq_input *input = tq_subject_input(subject);
  bool values_stand_in =
      input->values && !(reads & TQ_VALUES) && !(input->history.kinds & TQ_VALUE_UPDATES);
  const char *missing = NULL;
  if (reads & TQ_SCORES && !input->scores.colour_count) missing = "worths and factors";
  if (reads & TQ_WEIGHTS && !input->weights) missing = "weights";
  if (reads & TQ_VALUES && !input->values) missing = "values";
  if (reads & TQ_COLOURS && !subject->own_colours && !values_stand_in) missing = "colours";
  return !missing || tq_fail(&subject->context->error, TQ_ARGUMENT,
                             "%s needs %s, and none were given at creation", user, missing);
}
