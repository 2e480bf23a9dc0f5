// Fails each allocation of each call in turn. The error must be clean, nothing may leak, and the
// next call must be right.
#include "harness/play.h"
#include "harness/texts.h"

typedef enum { SOLVE, STREAM, PARSE, FORMAT, GENERATE, CATALOGUE } Function;

typedef struct {
  Function function;
  const char *problem, *algorithm;
  const Outcome *input;
} Call;

static Outcome make_call(tq_context *context, Call call) {
  const char *bytes = call.input->bytes;
  size_t length = call.input->length;
  switch (call.function) {
  case SOLVE: tq_solve(context, call.problem, call.algorithm, bytes, length); break;
  case STREAM: return solve_streamed(context, call.problem, call.algorithm, bytes, length);
  case PARSE: tq_parse(context, call.problem, bytes, length); break;
  case FORMAT:
    tq_format(context, call.problem, (const void *)bytes, length / sizeof(int64_t));
    break;
  case GENERATE: tq_generate(context, call.problem, "random", 40, 40, -1, 1, 1); break;
  case CATALOGUE: tq_catalogue(context); break;
  }
  return outcome_of(context);
}

// Returns how many allocations the call makes.
static int64_t fail_each(Call call) {
  tq_context *context = tq_context_create();
  Outcome expected = make_call(context, call);
  int64_t failing = 0;
  for (bool reached = true; reached;) {
    now_trying("function %d, %s by %s, failing allocation %lld", call.function, call.problem,
               call.algorithm, (long long)++failing);
    context->ledger.failure_countdown = failing;
    Outcome failed = make_call(context, call);
    reached = context->ledger.failure_countdown == 0;
    context->ledger.failure_countdown = 0;
    // A refusal stands even if there is no memory to look for other problems that fit.
    if (reached && failed.error.code == TQ_MEMORY) CHECK(context->ledger.held == 0);
    else check_same(&failed, &expected);

    Outcome next = make_call(context, call);
    check_same(&next, &expected);
    free_outcome(&failed);
    free_outcome(&next);
  }
  free_outcome(&expected);
  check_empty_and_destroy(context);
  CHECK(failing > 1);
  return failing - 1;
}

static int64_t fail_each_in_scripts(const tq_question *question, const char *algorithm,
                                    uint64_t seed) {
  Script script = {{.random = {seed}, .tame = true}, question, algorithm, algorithm ? 3 : 8, 1};
  while (play(script)) script.failing_allocation++;
  return script.failing_allocation - 1;
}

static int64_t fail_problem(tq_context *context, const tq_problem *problem, uint32_t seed) {
  Outcome text = generate(context, problem, "random", 40, 40, seed);
  Outcome words = make_call(context, (Call){PARSE, problem->id, "", &text});
  int64_t failures = fail_each((Call){PARSE, problem->id, "", &text}) +
                     fail_each((Call){FORMAT, problem->id, "", &words}) +
                     fail_each((Call){GENERATE, problem->id, "", &text});
  bool is_first = is_first_of_its_question(problem);
  failures += is_first ? fail_each_in_scripts(problem->question, NULL, seed)
                       : fail_each((Call){SOLVE, problem->id, "auto", &text});
  if (problem->question->answers_in_pieces)
    failures += fail_each((Call){STREAM, problem->id, "auto", &text});
  const char *algorithm;
  for (int32_t i = 0; is_first && (algorithm = algorithm_at(problem->question, i)); i++)
    failures += fail_each((Call){SOLVE, problem->id, algorithm, &text}) +
                fail_each_in_scripts(problem->question, algorithm, seed);
  free_outcome(&text);
  free_outcome(&words);
  return failures;
}

// Paths that only an odd text takes.
static int64_t fail_odd_texts(void) {
  static char *const texts[][2] = {
      {"cot2", "Input\n2 1\n7 8\n1 2\n1 2\nOutput\n2\n"},
      {"cot2", "3 0\n7 8 9\n1 2\n2 1\n"},
      {"dating", "2 1\n7 8\n1 2\n1 2\n"},
      {"cot2-online", "2 2\n7 8\n1 2\n1 2\n64 1\n"},
      {"aladdin", "1\n2\n9223372036854775807 1\n0 1\n2\n0 0 0\n0 0 1\n"},
  };
  int64_t failures = 0;
  for (int32_t i = 0; i < TQ_COUNT_OF(texts); i++) {
    Outcome text = {.bytes = texts[i][1], .length = strlen(texts[i][1])};
    failures += fail_each((Call){SOLVE, texts[i][0], "auto", &text});
  }
  return failures;
}

int main(void) {
  tq_context *context = tq_context_create();
  // So many operations outgrow the first room that is made for those up to DONE.
  Outcome text = generate(context, tq_find_problem(&context->error, "qtree"), "chain", 5, 300, 1);
  int64_t failures = fail_each((Call){PARSE, "qtree", "", &text}) +
                     fail_each((Call){CATALOGUE, "", "", &text}) + fail_odd_texts();
  for (int32_t i = 0; i < problem_count(); i++)
    failures += fail_problem(context, tq_problem_at(i), (uint32_t)i);
  free_outcome(&text);
  // And these come in several pieces.
  text = generate(context, tq_find_problem(&context->error, "aladdin"), "random", 5, 5000, 1);
  failures += fail_each((Call){STREAM, "aladdin", "auto", &text});
  free_outcome(&text);
  check_empty_and_destroy(context);
  printf("%lld allocations\n", (long long)failures);
  return 0;
}
