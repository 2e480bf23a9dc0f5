#include "query/question.h"

#include "query/choice/survey.h"
#include "query/updates/history.h"
#include "tree/ring.h"

#include <string.h>

tq_interval tq_allowed_numbers(const tq_input *input, unsigned reads, unsigned array) {
  int32_t first = input->graph.first_vertex, scored = input->scores.colour_count;
  if (array == TQ_COLOURS && scored) return (tq_interval){first, first + scored - 1};
  if (array == TQ_VALUES && reads & TQ_BINARY_VALUES) return (tq_interval){0, 1};
  if (array == TQ_VALUES && reads & TQ_NATURAL_VALUES) return (tq_interval){0, 1000000000000};
  return tq_any_integer();
}

tq_interval tq_allowed_x(const tq_input *input, tq_operation kind, tq_operands operands) {
  if (tq_kind_table[kind].changes == TQ_COLOURS) return tq_allowed_numbers(input, 0, TQ_COLOURS);
  return (tq_interval){tq_operands_table[operands].least_x, INT64_MAX};
}

bool tq_prepare(tq_arena *arena, tq_structure structure, tq_input *input) {
  if (structure == TQ_TREE) input->tree = tq_tree_build(arena, &input->graph, input->root);
  if (structure == TQ_RING) input->ring = tq_ring_build(arena, &input->graph);
  input->survey = tq_survey_new(arena);
  return !tq_failed(arena);
}

const tq_tree *tq_tree_of(const tq_input *input) {
  return input->ring ? input->ring->tree : input->tree;
}

bool tq_is_naive(const tq_algorithm *algorithm) {
  return algorithm && strcmp(algorithm->id, "naive") == 0;
}

const tq_algorithm *tq_pick_algorithm(const tq_question *question, const tq_algorithm *wanted,
                                      tq_input *input, const tq_batch *batch) {
  if (question->updates) {
    tq_record_batch(input, batch);
    if (!tq_is_naive(wanted) && question->wide && question->may_overflow(input))
      return question->wide;
  }
  return wanted ? wanted : question->choose(input, batch);
}

void *tq_no_index(tq_arena *arena, const tq_input *input) {
  (void)arena;
  return (void *)input;
}

bool tq_narrow_answer(tq_error *error, int32_t operation, tq_wide exact, int64_t *answer) {
  if (exact < INT64_MIN || exact > INT64_MAX) return tq_fail_overflow(error, operation, TQ_ASK);
  *answer = (int64_t)exact;
  return true;
}

bool tq_fail_overflow(tq_error *error, int32_t operation, tq_operation kind) {
  const char *what = kind == TQ_ASK         ? "the answer to this query"
                     : kind == TQ_FLIP      ? "a weight after this flip"
                     : kind == TQ_ADD_VALUE ? "the value after this addition"
                                            : "a value after this addition";
  return tq_fail_at_operation(error, operation, TQ_OVERFLOW, "%s does not fit in 64 bits", what);
}
