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
  if (reads & TQ_WEIGHTS && !input->weights) missing = "weights";
  if (reads & TQ_VALUES && !input->values) missing = "values";
  if (reads & TQ_COLOURS && !subject->own_colours && !values_stand_in) missing = "colours";
  return !missing || tq_fail(&subject->context->error, TQ_ARGUMENT,
                             "%s needs %s, and none were given at creation", user, missing);
}

static const struct {
  const char *name;
  tq_operands operands;
  unsigned changes;
} KINDS[] = {
    [TQ_SET_VALUE] = {"set-value", TQ_VERTEX_NUMBER, TQ_VALUES},
    [TQ_ADD_VALUE] = {"add-value", TQ_VERTEX_NUMBER, TQ_VALUES},
    [TQ_ASSIGN_PATH] = {"assign-path", TQ_PAIR_NUMBER, TQ_VALUES},
    [TQ_SET_WEIGHT] = {"set-weight", TQ_EDGE_NUMBER, TQ_WEIGHTS},
    [TQ_FLIP] = {"flip", TQ_PAIR, TQ_WEIGHTS},
};

static bool check_kind(const tq_subject *subject, const tq_question *question, uint8_t kind) {
  tq_error *error = &subject->context->error;
  if (!tq_check_range(error, "a tq_operation", kind, 0, TQ_COUNT_OF(KINDS) - 1)) return false;
  if (!(question->updates >> kind & 1))
    return tq_fail(error, TQ_ARGUMENT, "%s cannot be in one batch with %s", KINDS[kind].name,
                   question->id);
  return tq_check_arrays(subject, KINDS[kind].name, KINDS[kind].changes);
}

static bool has_v(tq_operands operands) {
  return operands != TQ_VERTEX && operands != TQ_VERTEX_THRESHOLD && operands != TQ_VERTEX_NUMBER &&
         operands != TQ_EDGE_NUMBER;
}

static bool check_operands(tq_error *error, const tq_graph *graph, tq_operands operands, int32_t u,
                           int32_t v, int64_t x) {
  int32_t n = graph->vertex_count;
  if (operands == TQ_EDGE_NUMBER)
    return tq_check_range(error, "an edge", u, 0, graph->edge_count - 1);
  if (operands == TQ_HALF_OPEN_RANGE)
    return tq_check_range(error, "a range's start", u, 0, n) &&
           tq_check_range(error, "a range's end", v, u, n);
  if (!tq_check_range(error, "a vertex", u, 0, n - 1) ||
      !tq_check_range(error, "a vertex", v, 0, n - 1))
    return false;
  int32_t least = operands == TQ_VERTEX_THRESHOLD;
  return x >= least || operands == TQ_VERTEX_NUMBER || operands == TQ_PAIR_NUMBER ||
         tq_fail(error, TQ_RANGE, "expected a number that is at least %d, found %lld", least,
                 (long long)x);
}

bool tq_check_batch(const tq_subject *subject, const tq_question *question, tq_batch *batch) {
  tq_arena *scratch = &subject->context->scratch;
  tq_error *error = scratch->error;
  const tq_batch given = *batch;
  if (!tq_check_structure(subject, question->id, question->structure) ||
      !tq_check_arrays(subject, question->id, question->reads) ||
      !tq_check_count(error, "operations", given.count, 0))
    return false;
  // An operand that is not used becomes 0, whatever the caller left there.
  uint8_t *kinds = tq_new_zeroed(scratch, uint8_t, given.count);
  int32_t *u = tq_new_zeroed(scratch, int32_t, given.count);
  int32_t *v = tq_new_zeroed(scratch, int32_t, given.count);
  int64_t *x = tq_new_zeroed(scratch, int64_t, given.x ? given.count : 0);
  if (tq_failed(scratch)) return false;
  *batch = (tq_batch){given.count, 0, kinds, u, v, .x = given.x ? x : NULL};

  const tq_graph *graph = &tq_subject_input(subject)->graph;
  for (int32_t i = 0; i < given.count; i++) {
    uint8_t kind = kinds[i] = given.kind ? given.kind[i] : TQ_ASK;
    batch->ask_count += kind == TQ_ASK;
    if (kind == TQ_ASK || check_kind(subject, question, kind)) {
      tq_operands operands = kind == TQ_ASK ? question->asks : KINDS[kind].operands;
      if (operands != TQ_MASKED_PAIR && tq_check_given(error, "u", given.u, 1)) u[i] = given.u[i];
      if (has_v(operands) && tq_check_given(error, "v", given.v, 1)) v[i] = given.v[i];
      int64_t number = 0;
      if (tq_has_x(operands) && tq_check_given(error, "x", given.x, 1)) number = x[i] = given.x[i];
      if (!tq_failed(scratch) && check_operands(error, graph, operands, u[i], v[i], number))
        continue;
    }
    if (given.count > 1) error->operation = i;
    return false;
  }
  return true;
}
