// Distinct colours in a range or subtree, online with a persistent segment tree.
// O(n log n) to build, O(log n) for a query.
//
// It is the sweep of fenwick.c with every state kept, so queries can come in any order.
#include "base/persistent_counts.h"
#include "query/range_distinct/repeats.h"

typedef struct {
  const tq_input *input;
  tq_persistent_counts marks;
} Index;

static void *build(tq_arena *arena, const tq_input *input) {
  const tq_labels *previous = tq_label_previous(arena, input);
  Index *index = tq_new(arena, Index, 1);
  if (!index) return NULL;
  int32_t n = input->graph.vertex_count;
  *index = (Index){input, tq_persistent_counts_build(arena, previous->of, NULL, n, n)};
  return tq_failed(arena) ? NULL : index;
}

TQ_HOT int64_t count_distinct(tq_persistent_counts marks, tq_range range) {
  TQ_WORK(marks.height);
  return tq_count_below(marks, range.end, range.begin + 1) - range.begin;
}

static bool answer(tq_arena *arena, void *built, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  const Index *index = built;
  for (int32_t i = 0; i < batch->count; i++)
    answers[i] = count_distinct(index->marks, tq_query_range(index->input, batch, i));
  return true;
}

const tq_algorithm tq_range_distinct_persistent = {
    .id = "persistent",
    .complexity = "O((n + q) log n)",
    .idea = "Counts first occurrences in a persistent segment tree. Needs no query in advance.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
