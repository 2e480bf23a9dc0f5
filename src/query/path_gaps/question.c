// For each colour but that of the LCA of u and v, list its vertices along the path from u to v.
// What is the sum of the squared differences of consecutive values?
#include "query/queries.h"
#include "query/questions.h"

extern const tq_algorithm tq_path_gaps_mo, tq_path_gaps_mo_walk, tq_path_gaps_prefix,
    tq_path_gaps_naive;

static const tq_algorithm *const algorithms[] = {&tq_path_gaps_mo, &tq_path_gaps_mo_walk,
                                                 &tq_path_gaps_prefix, &tq_path_gaps_naive, NULL};

// Counts the colours, but only as far as `most`, and only roughly: those that hash alike are one.
static bool has_few_colours(const tq_input *input, int32_t most) {
  enum { HASH_BITS = 12 };
  bool seen[1 << HASH_BITS] = {false};
  int32_t count = 0;
  for (tq_vertex v = 0; v < input->graph.vertex_count && count <= most; v++) {
    uint64_t hash = (uint64_t)input->colours[v] * UINT64_C(0x9E3779B97F4A7C15) >> (64 - HASH_BITS);
    count += !seen[hash];
    seen[hash] = true;
  }
  return count <= most;
}

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  // A query costs `prefix` the smaller of its length and the number of colours, and it costs
  // mo-walk about n / sqrt q changes, each dearer, and the planning.
  int32_t mo_cost = 80 + input->tree->count / (tq_sqrt(batch->count) + 1);
  bool cheap = batch->count < 4 || has_few_colours(input, tq_min(mo_cost, 2000)) ||
               tq_paths_are_short(input, batch);
  return cheap ? &tq_path_gaps_prefix : &tq_path_gaps_mo_walk;
}

const tq_question tq_path_gaps_question = {
    .id = "path-gaps",
    .structure = TQ_TREE,
    .reads = TQ_COLOURS | TQ_VALUES,
    .asks = TQ_PAIR,
    .algorithms = algorithms,
    .choose = choose,
};
