// For each colour but that of the LCA of u and v, list its vertices along the path from u to v.
// What is the sum of the squared differences of consecutive values?
#include "query/choice/estimates.h"
#include "query/questions.h"

extern const tq_algorithm tq_path_gaps_mo, tq_path_gaps_mo_walk, tq_path_gaps_prefix,
    tq_path_gaps_naive;

static const tq_algorithm *const algorithms[] = {&tq_path_gaps_mo, &tq_path_gaps_mo_walk,
                                                 &tq_path_gaps_prefix, &tq_path_gaps_naive, NULL};

static const tq_algorithm *choose(const tq_input *input, const tq_batch *batch) {
  double by_mo_walk = tq_mo_walk_ns(input, batch, TQ_NS_GAPS_MOVE);
  double affordable_nodes = by_mo_walk / TQ_NS_GAPS_NODE;
  // `prefix` joins the nodes or the colours of a segment, about whichever cost less. With many
  // colours one long path costs a lot, so a sample will not do.
  double most_nodes = tq_colour_count(input) * TQ_NS_GAPS_COLOUR / TQ_NS_GAPS_NODE;
  bool prefix_pays =
      most_nodes * batch->count <= affordable_nodes
          ? tq_segments_ns(input, batch, TQ_NS_GAPS_NODE, (int32_t)most_nodes) <= by_mo_walk
          : tq_paths_total_at_most(input, batch, affordable_nodes);
  return prefix_pays ? &tq_path_gaps_prefix : &tq_path_gaps_mo_walk;
}

const tq_question tq_path_gaps_question = {
    .id = "path-gaps",
    .structure = TQ_TREE,
    .reads = TQ_COLOURS | TQ_VALUES,
    .asks = TQ_PAIR,
    .algorithms = algorithms,
    .choose = choose,
};
