// For each colour but that of the LCA of u and v, list its vertices along the path from u to v.
// What is the sum of the squared differences of consecutive values?
#include "query/labels.h"
#include "query/queries.h"
#include "query/questions.h"

extern const tq_algorithm tq_path_gaps_mo, tq_path_gaps_mo_walk, tq_path_gaps_prefix,
    tq_path_gaps_naive;

static const tq_algorithm *const algorithms[] = {&tq_path_gaps_mo, &tq_path_gaps_mo_walk,
                                                 &tq_path_gaps_prefix, &tq_path_gaps_naive, NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  // `prefix` visits the colours or the nodes of a segment, whichever are fewer.
  enum { VISIT_COST = 40, MOVE_COST = 60 };
  bool cheap = batch->count < 4 ||
               tq_has_few_colours(input, 20 + tq_moves_per_query(input, batch)) ||
               tq_paths_are_short(input, batch, VISIT_COST, MOVE_COST);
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
