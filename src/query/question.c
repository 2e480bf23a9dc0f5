#include "query/question.h"

bool tq_prepare(tq_arena *arena, tq_structure structure, tq_input *input) {
  if (structure == TQ_TREE) input->tree = tq_tree_build(arena, &input->graph, 0);
  return !tq_failed(arena);
}

void *tq_no_index(tq_arena *arena, const tq_input *input) {
  (void)arena;
  return (void *)input;
}

bool tq_narrow_answer(tq_error *error, int32_t operation, tq_wide exact, int64_t *answer) {
  if (exact < INT64_MIN || exact > INT64_MAX)
    return tq_fail_at_operation(error, operation, TQ_OVERFLOW,
                                "the answer to this query does not fit in 64 bits");
  *answer = (int64_t)exact;
  return true;
}
