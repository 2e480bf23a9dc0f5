// Fuzzes the array API. The bytes choose a subject, the calls on it, and an allocation to fail.
#include "harness/play.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
  Script script = {.choices = {bytes, length, .random = {1}}};
  Choices *choices = &script.choices;
  script.question = tq_problem_at(choose(choices, problem_count()))->question;
  script.steps = 1 + choose(choices, 12);
  script.failing_allocation = choose(choices, 2) ? choose(choices, 256) : 0;
  play(script);
  return 0;
}
