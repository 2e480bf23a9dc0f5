// Distinct colours in a range whose colours change, by the definition.
#include "query/updates/naive.h"
#include "query/naive_tree.h"
#include "query/questions.h"

static tq_wide count_distinct(const tq_input *input, int64_t *colours, int32_t count) {
  (void)input;
  return tq_naive_count_frequent(colours, count, 1);
}

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_naive_updates_build(arena, input, &tq_range_distinct_dynamic_question, count_distinct);
}

const tq_algorithm tq_range_distinct_dynamic_naive = {
    .id = "naive",
    .complexity = "O(q n log n)",
    .idea = "Copies each range and sorts it.",
    .file = __FILE__,
    .build = build,
    .answer = tq_naive_updates_answer,
};
