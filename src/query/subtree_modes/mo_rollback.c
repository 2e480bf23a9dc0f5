// The sum of the most frequent colours in a subtree, by Mo's algorithm with rollback. O(n sqrt q).
//
// A subtree is a range of the preorder, and modes.h can add a node but not remove one.
#include "mo/rollback.h"
#include "query/queries.h"
#include "query/subtree_modes/modes.h"

typedef struct {
  tq_modes modes;
  int32_t overflowing; // the first query whose answer does not fit
} Summing;

static inline void change_all(tq_modes *modes, tq_range nodes, int32_t direction) {
  for (tq_node x = nodes.begin; x < nodes.end; x++) tq_modes_change(modes, x, direction);
}

TQ_HOT int64_t visit(void *statistic, const tq_rollback_step *step) {
  Summing *summing = statistic;
  tq_modes modes = summing->modes;
  change_all(&modes, step->dropped, TQ_LEAVE);
  change_all(&modes, step->far, TQ_ENTER);
  summing->modes = modes;

  // The near part goes into a copy, so rolling back has only the counts to mend.
  change_all(&modes, step->near, TQ_ENTER);
  change_all(&modes, step->near, TQ_LEAVE);
  TQ_WORK(2 * (step->near.end - step->near.begin));
  if (modes.sum != (int64_t)modes.sum)
    summing->overflowing = tq_min(summing->overflowing, step->query);
  return (int64_t)modes.sum;
}

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_rank_numbers(arena, input, input->colours);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_ranked_numbers *colours = index;
  const tq_input *input = colours->labels.input;
  Summing summing = {tq_modes_new(arena, colours), batch->count};
  const tq_range *ranges = tq_query_ranges(arena, input, batch);
  if (!ranges ||
      !tq_mo_rollback(arena, ranges, batch->count, input->tree->count, visit, &summing, answers))
    return false;
  return summing.overflowing == batch->count ||
         tq_fail_overflow(arena->error, summing.overflowing, TQ_ASK);
}

const tq_algorithm tq_subtree_modes_mo_rollback = {
    .id = "mo-rollback",
    .complexity = "O(n √q)",
    .idea = "Takes subtrees as ranges of the preorder, only ever adding vertices and rolling back.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
