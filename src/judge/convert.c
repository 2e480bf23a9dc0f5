// A judge's text to packed cases, and back.
#include "base/context.h"
#include "judge/packed.h"
#include "judge/printer.h"
#include "judge/read/reader.h"

typedef struct {
  tq_context *context;
  const tq_problem *problem;
  int64_t case_count;
} Parsing;

static bool check_and_pack(void *user, tq_case *test_case, int32_t number) {
  Parsing *parsing = user;
  parsing->case_count = number;
  if (!tq_prepare(&parsing->context->scratch, parsing->problem->question->structure,
                  &test_case->input))
    return false;
  tq_pack_case(&parsing->context->output, parsing->problem, test_case);
  return !tq_failed(&parsing->context->scratch);
}

tq_status tq_parse(tq_context *context, const char *problem_id, const char *text, size_t length) {
  tq_call_begin(context);
  const tq_problem *problem = tq_find_problem(&context->error, problem_id);
  if (!problem) return tq_call_end(context);
  Parsing parsing = {context, problem, 0};
  tq_write_bytes(&context->output, &parsing.case_count, sizeof parsing.case_count);
  if (tq_read_text(context, problem, text, length, check_and_pack, &parsing))
    memcpy(context->output.bytes, &parsing.case_count, sizeof parsing.case_count);
  return tq_call_end(context);
}

tq_status tq_format(tq_context *context, const char *problem_id, const int64_t *words,
                    size_t count) {
  tq_call_begin(context);
  const tq_problem *problem = tq_find_problem(&context->error, problem_id);
  tq_unpacker unpacker = {&context->scratch, words, words + count};
  int32_t case_count = tq_unpack_case_count(&unpacker);
  bool going = problem && tq_print_case_count(&context->output, problem, case_count);
  for (int32_t i = 0; going && i < case_count; i++) {
    tq_case test_case;
    going = tq_unpack_case(&unpacker, problem, &test_case) &&
            tq_print_case(&context->output, problem, &test_case);
    tq_arena_clear(&context->scratch);
  }
  if (going && unpacker.next != unpacker.end)
    tq_fail(&context->error, TQ_ARGUMENT, "the cases have more numbers than their counts promise");
  // The reader knows every rule, so it has the last word on what was written.
  if (!tq_failed(&context->scratch))
    tq_check_text(&context->scratch, problem, context->output.bytes, context->output.length);
  return tq_call_end(context);
}
