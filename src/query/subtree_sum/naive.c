// The sum in a subtree, by the definition. O(n) an operation.
#include "query/updates/naive.h"
#include "query/questions.h"

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_naive_updates_build(arena, input, &tq_subtree_sum_question, tq_sum_by_definition);
}

const tq_algorithm tq_subtree_sum_naive = {
    .id = "naive",
    .complexity = "O(q n)",
    .idea = "Lists each subtree and adds it up.",
    .file = __FILE__,
    .build = build,
    .answer = tq_naive_updates_answer,
};
