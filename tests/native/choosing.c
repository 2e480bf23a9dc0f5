// On a live graph, choosing for a few operations does not look at the whole graph again.
#include "harness/texts.h"
#include "judge/read/reader.h"

enum { SIZE = 30000, OPERATIONS = 8, MOST_STEPS_EACH = 100 };

typedef struct {
  tq_context *context;
  const tq_question *question;
} Trial;

static bool check_case(void *user, tq_case *test_case, int32_t number) {
  (void)number;
  const Trial *trial = user;
  tq_input *input = &test_case->input;
  input->lasting = true;
  CHECK(tq_prepare(&trial->context->scratch, trial->question->structure, input));
  const tq_algorithm *first = tq_pick_algorithm(trial->question, NULL, input, &test_case->batch);
  int64_t before = tq_work_done;
  CHECK(tq_pick_algorithm(trial->question, NULL, input, &test_case->batch) == first);
  CHECK(tq_work_done - before <= (int64_t)OPERATIONS * MOST_STEPS_EACH);
  return true;
}

int main(void) {
  static const char *const SHAPES[] = {"random", "chain", "long-binary"};
  tq_context *context = tq_context_create();
  int32_t inputs = 0;
  for (int32_t p = 0; p < problem_count(); p++)
    for (int32_t i = 0; i < TQ_COUNT_OF(SHAPES); i++, inputs++) {
      const tq_problem *problem = tq_problem_at(p);
      Outcome text = generate(context, problem, SHAPES[i], SIZE, OPERATIONS, 1);
      tq_call_begin(context);
      CHECK(tq_read_text(context, problem, text.bytes, text.length, check_case,
                         &(Trial){context, problem->question}));
      tq_call_end(context);
      free_outcome(&text);
    }
  check_empty_and_destroy(context);
  printf("%d inputs\n", inputs);
  return 0;
}
