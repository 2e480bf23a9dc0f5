// Sums and additions on paths and subtrees, by the definition.
#include "query/updates/naive.h"
#include "query/questions.h"

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_naive_updates_build(arena, input, &tq_path_subtree_sum_question, tq_sum_by_definition);
}

const tq_algorithm tq_path_subtree_sum_naive = {
    .id = "naive",
    .complexity = "O(q n)",
    .idea = "Lists each path or subtree, and changes or adds up its values.",
    .file = __FILE__,
    .build = build,
    .answer = tq_naive_updates_answer,
};
