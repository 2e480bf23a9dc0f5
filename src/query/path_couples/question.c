// How many couples are on the path from u to v? A couple is two vertices of one colour whose
// genders, given as the values 0 and 1, differ.
#include "query/choice/estimates.h"
#include "query/questions.h"

extern const tq_algorithm tq_path_couples_mo, tq_path_couples_mo_hilbert, tq_path_couples_mo_walk,
    tq_path_couples_walk, tq_path_couples_naive;

static const tq_algorithm *const algorithms[] = {
    &tq_path_couples_mo,   &tq_path_couples_mo_hilbert, &tq_path_couples_mo_walk,
    &tq_path_couples_walk, &tq_path_couples_naive,      NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  double by_mo_walk = tq_mo_walk_ns(input, batch, TQ_NS_COUPLES_MOVE);
  bool walking_pays = tq_paths_total_at_most(input, batch, by_mo_walk / TQ_NS_COUPLES_VISIT);
  return walking_pays ? &tq_path_couples_walk : &tq_path_couples_mo_walk;
}

const tq_question tq_path_couples_question = {
    .id = "path-couples",
    .structure = TQ_TREE,
    .reads = TQ_COLOURS | TQ_VALUES | TQ_BINARY_VALUES,
    .asks = TQ_PAIR,
    .algorithms = algorithms,
    .choose = choose,
};
