// The runs of one colour on a path, by the definition.
#include "query/updates/naive.h"
#include "query/questions.h"

// NOLINTNEXTLINE(readability-non-const-parameter): it has the type of a tq_definition
static tq_wide count_runs(const tq_input *input, int64_t *colours, int32_t count) {
  (void)input;
  int32_t runs = 1;
  for (int32_t i = 1; i < count; i++) runs += colours[i] != colours[i - 1];
  return runs;
}

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_naive_updates_build(arena, input, &tq_path_colour_runs_question, count_runs);
}

const tq_algorithm tq_path_colour_runs_naive = {
    .id = "naive",
    .complexity = "O(q n)",
    .idea = "Lists each path and counts where the colour changes.",
    .file = __FILE__,
    .build = build,
    .answer = tq_naive_updates_answer,
};
