// Fuzzes the readers. The first byte chooses a problem, and the rest is its text.
#include "harness/choices.h"
#include "harness/texts.h"

// UTF-16 is read a character at a time, so it is a second opinion on the scanner's short cuts.
static void check_as_utf16(tq_context *context, const tq_problem *problem, const char *bytes,
                           size_t length, const Outcome *expected) {
  // How far from the end a Ctrl-Z may be is counted in bytes.
  if (length > 100 && memchr(bytes, 0x1A, length - 100)) return;
  for (size_t i = 0; i < length; i++)
    if ((int8_t)bytes[i] <= 0) return;
  uint16_t *wide = malloc(2 * length + 2);
  CHECK(wide);
  wide[0] = 0xFEFF;
  for (size_t i = 0; i < length; i++) wide[i + 1] = (uint8_t)bytes[i];
  now_trying("%s in UTF-16", problem->id);
  tq_parse(context, problem->id, (const char *)wide, 2 * length + 2);
  Outcome found = outcome_of(context);
  check_same(&found, expected);
  free_outcome(&found);
  free(wide);
}

// Whatever tq_format accepts must parse, and to the same words if those came from tq_parse.
static void check_format(tq_context *context, const tq_problem *problem, const Outcome *words,
                         bool parsed) {
  now_trying("formatting %s", problem->id);
  tq_format(context, problem->id, (const void *)words->bytes, words->length / sizeof(int64_t));
  Outcome text = outcome_of(context);
  CHECK(text.error.code == TQ_OK || !parsed);
  if (text.error.code == TQ_OK) {
    CHECK(tq_parse(context, problem->id, text.bytes, text.length) == TQ_OK);
    Outcome again = outcome_of(context);
    if (parsed) check_same(&again, words);
    free_outcome(&again);
  }
  free_outcome(&text);
}

static void spoil_a_word(Outcome *words, size_t seed) {
  Choices choices = {.random = {seed}};
  int64_t word = choose_number(&choices, true);
  int32_t index = tq_draw(&choices.random, (int32_t)(words->length / sizeof word));
  memcpy(words->bytes + (size_t)index * sizeof word, &word, sizeof word);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
  if (length-- == 0) return 0;
  const tq_problem *problem = tq_problem_at(bytes[0] % problem_count());
  const char *text = (const char *)bytes + 1;
  tq_context *context = tq_context_create();
  now_trying("parsing %s", problem->id);
  tq_status status = tq_parse(context, problem->id, text, length);
  const char *fit = tq_error_fit(context, 0);
  Outcome words = outcome_of(context);
  CHECK(status == TQ_OK || (words.error.line > 0 && words.error.column > 0));
  if (fit) CHECK(tq_parse(context, fit, text, length) == TQ_OK);
  check_as_utf16(context, problem, text, length, &words);

  if (status == TQ_OK) {
    Outcome answers = solve_every_way(context, problem, text, length);
    free_outcome(&answers);
    check_format(context, problem, &words, true);
    spoil_a_word(&words, length);
    check_format(context, problem, &words, false);
  }
  free_outcome(&words);
  check_empty_and_destroy(context);
  return 0;
}

size_t LLVMFuzzerMutate(uint8_t *bytes, size_t length, size_t most);

// Changing bytes nearly always spoils the format. Swapping one number for another mostly keeps
// it, and so reaches the algorithms.
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t length, size_t most, unsigned seed) {
  Choices choices = {.random = {seed}};
  if (length < 2 || choose(&choices, 4) == 0) return LLVMFuzzerMutate(bytes, length, most);
  size_t begin = 1 + (size_t)tq_draw(&choices.random, (int32_t)length - 1);
  while (begin > 1 && bytes[begin - 1] > ' ') begin--;
  size_t end = begin;
  while (end < length && bytes[end] > ' ') end++;

  // A token that cannot be a vertex is a colour, a value or a weight, and may become anything.
  bool any = end - begin > 2 || choose(&choices, 4) == 0;
  char number[24];
  size_t added =
      (size_t)snprintf(number, sizeof number, "%lld",
                       (long long)(any ? choose_number(&choices, true) : choose(&choices, 9)));
  if (length - (end - begin) + added > most) return length;
  memmove(bytes + begin + added, bytes + end, length - end);
  memcpy(bytes + begin, number, added);
  return length - (end - begin) + added;
}
