// Checks a batch, and copies it with 0 for each operand that an operation does not use.
#include "api/check.h"

// Long batches are checked in slices, so that the function which does it is called often (TQ_HOT).
enum { SLICE = 256 };

static bool check_kind(const tq_subject *subject, const tq_question *question, uint8_t kind) {
  tq_error *error = &subject->context->error;
  if (!tq_check_range(error, "a tq_operation", kind, 0, TQ_OPERATION_COUNT - 1)) return false;
  if (!(question->updates >> kind & 1))
    return tq_fail(error, TQ_ARGUMENT, "%s cannot be in one batch with %s",
                   tq_kind_table[kind].name, question->id);
  const tq_kind_row *row = &tq_kind_table[kind];
  // Values that stand in for colours are still values.
  if (row->changes == TQ_COLOURS && !subject->own_colours)
    return tq_fail(error, TQ_ARGUMENT, "%s needs colours, and none were given at creation",
                   row->name);
  return tq_check_arrays(subject, row->name, row->changes);
}

// What one kind of operation must look like. It is worked out when the kind first occurs.
typedef struct {
  bool known, uses_u, uses_v, uses_x, is_range;
  const char *thing; // what u and v are
  int32_t last;      // the greatest that they may be
  tq_interval x;
} Rule;

static Rule rule_for(const tq_subject *subject, tq_operation kind, tq_operands operands) {
  const tq_input *input = tq_subject_input(subject);
  const tq_graph *graph = &input->graph;
  const tq_operands_row *row = &tq_operands_table[operands];
  Rule rule = {.known = true,
               .uses_u = operands != TQ_MASKED_PAIR,
               .uses_v = row->has_v,
               .uses_x = row->has_x,
               .is_range = row->is_range,
               .thing = subject->structure == TQ_SEQUENCE ? "a position" : "a vertex",
               .last = graph->vertex_count - 1,
               .x = tq_allowed_x(input, kind, operands)};
  if (operands == TQ_EDGE_NUMBER) {
    rule.thing = "an edge";
    rule.last = graph->edge_count - 1;
  } else if (rule.is_range) {
    rule.last = graph->vertex_count;
  }
  return rule;
}

typedef struct {
  const tq_subject *subject;
  const tq_question *question;
  tq_batch given;
  Rule rules[TQ_OPERATION_COUNT];
  uint8_t *kinds;
  int32_t *u, *v;
  int64_t *x;
  int32_t ask_count;
} Checking;

static bool learn_rule(Checking *checking, uint8_t kind) {
  const tq_subject *subject = checking->subject;
  tq_error *error = &subject->context->error;
  if (kind != TQ_ASK && !check_kind(subject, checking->question, kind)) return false;
  tq_operands operands = kind == TQ_ASK ? checking->question->asks : tq_kind_table[kind].operands;
  Rule rule = checking->rules[kind] = rule_for(subject, kind, operands);
  return tq_check_given(error, "u", checking->given.u, rule.uses_u) &&
         tq_check_given(error, "v", checking->given.v, rule.uses_v) &&
         tq_check_given(error, "x", checking->given.x, rule.uses_x);
}

static void refuse(tq_error *error, const Rule *rule, int32_t u, int32_t v, int64_t x) {
  if (!tq_check_range(error, rule->thing, u, 0, rule->last) ||
      !tq_check_range(error, rule->thing, v, rule->is_range ? u : 0, rule->last))
    return;
  if (rule->x.most < INT64_MAX)
    tq_check_range(error, "a colour with a worth", x, (int32_t)rule->x.least,
                   (int32_t)rule->x.most);
  else
    tq_fail(error, TQ_RANGE, "expected a number that is at least %lld, found %lld",
            (long long)rule->x.least, (long long)x);
}

// Returns where it stopped, which is before `end` if an operation is refused.
TQ_HOT int32_t check_slice(Checking *checking, int32_t begin, int32_t end) {
  const tq_batch given = checking->given;
  for (int32_t i = begin; i < end; i++) {
    uint8_t kind = checking->kinds[i] = given.kind ? given.kind[i] : TQ_ASK;
    bool known = kind < TQ_OPERATION_COUNT && checking->rules[kind].known;
    if (!known && !learn_rule(checking, kind)) return i;
    const Rule *rule = &checking->rules[kind];
    int32_t u = checking->u[i] = rule->uses_u ? given.u[i] : 0;
    int32_t v = checking->v[i] = rule->uses_v ? given.v[i] : 0;
    int64_t x = rule->uses_x ? given.x[i] : 0;
    if (checking->x) checking->x[i] = x;
    checking->ask_count += kind == TQ_ASK;
    if (u < 0 || v < (rule->is_range ? u : 0) || tq_max(u, v) > rule->last ||
        !tq_is_within(rule->x, x)) {
      refuse(&checking->subject->context->error, rule, u, v, x);
      return i;
    }
  }
  return end;
}

bool tq_check_batch(const tq_subject *subject, const tq_question *question, tq_batch *batch) {
  tq_arena *scratch = &subject->context->scratch;
  int32_t count = batch->count;
  if (!tq_check_structure(subject, question->id, question->structure) ||
      !tq_check_arrays(subject, question->id, question->reads) ||
      !tq_check_count(scratch->error, "operations", count, 0))
    return false;
  Checking checking = {subject,
                       question,
                       *batch,
                       .kinds = tq_new(scratch, uint8_t, count),
                       .u = tq_new(scratch, int32_t, count),
                       .v = tq_new(scratch, int32_t, count),
                       .x = batch->x ? tq_new(scratch, int64_t, count) : NULL};
  for (int32_t done = 0; done < count && !tq_failed(scratch);) {
    done = check_slice(&checking, done, tq_min(done + SLICE, count));
    if (tq_failed(scratch) && count > 1) scratch->error->operation = done;
  }
  *batch = (tq_batch){count,      checking.ask_count, checking.kinds,
                      checking.u, checking.v,         .x = checking.x};
  return !tq_failed(scratch);
}
