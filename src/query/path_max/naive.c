// The heaviest edge on a path, by the definition. O(n) an operation.
#include "query/updates/naive.h"
#include "query/questions.h"

static tq_wide largest(const int64_t *weights, int32_t count) {
  int64_t most = count > 0 ? weights[0] : 0;
  for (int32_t i = 1; i < count; i++)
    if (weights[i] > most) most = weights[i];
  return most;
}

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_naive_updates_build(arena, input, &tq_path_max_question, largest);
}

const tq_algorithm tq_path_max_naive = {
    .id = "naive",
    .complexity = "O(q n)",
    .idea = "Lists each path and scans it.",
    .file = __FILE__,
    .build = build,
    .answer = tq_naive_updates_answer,
};
