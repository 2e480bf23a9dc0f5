// usage: seeds FOLDER
// Writes the fuzzers' first inputs into FOLDER/text and FOLDER/arrays, which must exist.
#include "harness/texts.h"
#include "judge/generate/shapes.h"

// Both fuzzers take the problem's index from the first byte.
static void write_seed(const char *folder, const char *target, int32_t problem, const char *name,
                       const char *bytes, size_t length) {
  char path[4096];
  snprintf(path, sizeof path, "%s/%s/%s-%s", folder, target, tq_problem_at(problem)->id, name);
  now_trying("writing %s", path);
  FILE *file = fopen(path, "wb");
  CHECK(file);
  CHECK(fputc(problem, file) == problem && fwrite(bytes, 1, length, file) == length);
  CHECK(fclose(file) == 0);
}

int main(int argument_count, char **arguments) {
  CHECK(argument_count == 2);
  const char *folder = arguments[1];
  tq_context *context = tq_context_create();
  tq_random random = {1};
  for (int32_t p = 0; p < problem_count(); p++) {
    const tq_problem *problem = tq_problem_at(p);
    char bytes[1024];
    write_seed(folder, "text", p, "example", problem->example, strlen(problem->example));
    snprintf(bytes, sizeof bytes,
             "Sample Input 1:\r\n```text\n%s```\n输出\xC2\xA0#1\nCase 1:\n−７\n", problem->example);
    write_seed(folder, "text", p, "pasted", bytes, strlen(bytes));

    for (const tq_shape *shape = tq_shapes; shape->name; shape++) {
      if (!tq_shape_suits(shape, problem->question->structure)) continue;
      int32_t size = 2 + tq_draw_scaled(&random, 80);
      Outcome text = generate(context, problem, shape->name, size, size, 1);
      write_seed(folder, "text", p, shape->name, text.bytes, text.length);
      free_outcome(&text);
    }
    for (size_t i = 0; i < sizeof bytes; i++) bytes[i] = (char)tq_draw(&random, 256);
    write_seed(folder, "arrays", p, "random", bytes, sizeof bytes);
  }
  check_empty_and_destroy(context);
  return 0;
}
