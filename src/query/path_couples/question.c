// How many couples are on the path from u to v? A couple is two vertices of one colour whose
// genders, given as the values 0 and 1, differ.
#include "query/queries.h"
#include "query/questions.h"

extern const tq_algorithm tq_path_couples_mo, tq_path_couples_mo_hilbert, tq_path_couples_mo_walk,
    tq_path_couples_walk, tq_path_couples_naive;

static const tq_algorithm *const algorithms[] = {
    &tq_path_couples_mo,   &tq_path_couples_mo_hilbert, &tq_path_couples_mo_walk,
    &tq_path_couples_walk, &tq_path_couples_naive,      NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  enum { VISIT_COST = 15, MOVE_COST = 19 };
  return tq_paths_are_short(input, batch, VISIT_COST, MOVE_COST) ? &tq_path_couples_walk
                                                                 : &tq_path_couples_mo_walk;
}

const tq_question tq_path_couples_question = {
    .id = "path-couples",
    .structure = TQ_TREE,
    .reads = TQ_COLOURS | TQ_VALUES | TQ_BINARY_VALUES,
    .asks = TQ_PAIR,
    .algorithms = algorithms,
    .choose = choose,
};
