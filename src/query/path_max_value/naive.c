// The largest value on a path, by the definition.
#include "query/updates/naive.h"
#include "query/questions.h"

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_naive_updates_build(arena, input, &tq_path_max_value_question,
                                tq_largest_by_definition);
}

const tq_algorithm tq_path_max_value_naive = {
    .id = "naive",
    .complexity = "O(q n)",
    .idea = "Lists each path and scans it.",
    .file = __FILE__,
    .build = build,
    .answer = tq_naive_updates_answer,
};
