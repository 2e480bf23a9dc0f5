// The online algorithms of path_distinct, fed one unmasked query at a time.
#include "query/path_distinct/online.h"
#include "query/path_distinct_online/unmask.h"

static bool answer_in_order(tq_error *error, const tq_input *input, const tq_batch *batch,
                            tq_path_answerer *answer, void *index, int64_t *answers) {
  const tq_node *node_of = input->tree->node_of;
  for (int32_t i = 0; i < batch->count; i++) {
    tq_vertex u = 0;
    if (!tq_unmask(error, &input->graph, batch, answers, i, &u)) return false;
    answers[i] = answer(index, (tq_path){node_of[u], node_of[batch->v[i]]});
  }
  return true;
}

static bool answer_by_bitset(tq_arena *arena, void *index, const tq_batch *batch,
                             int64_t *answers) {
  const tq_input *input = ((tq_distinct_bitsets *)index)->input;
  return answer_in_order(arena->error, input, batch, tq_distinct_by_bitset, index, answers);
}

static bool answer_by_walk(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_input *input = ((tq_walker *)index)->input;
  return answer_in_order(arena->error, input, batch, tq_distinct_by_walk, index, answers);
}

const tq_algorithm tq_path_distinct_online_bitset = {
    .id = "bitset",
    .complexity = "O(n log n + q log n · colours / 64)",
    .idea = "Unites precomputed sets of colours for blocks of each heavy path. Needs no query in "
            "advance.",
    .file = "src/query/path_distinct/bitset.c",
    .build = tq_distinct_bitset_build,
    .answer = answer_by_bitset,
};

const tq_algorithm tq_path_distinct_online_walk = {
    .id = "walk",
    .complexity = "O(n + total path length)",
    .idea = "Visits every vertex of each path, a heavy path at a time. Best when paths are short.",
    .file = "src/query/path_distinct/walk.c",
    .build = tq_distinct_walk_build,
    .answer = answer_by_walk,
};
