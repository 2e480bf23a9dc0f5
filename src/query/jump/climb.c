#include "query/jump/climb.h"

#include "base/look_up.h"
#include "base/work.h"

void tq_climb_in_rounds(const tq_tree *tree, tq_pair_chunk *chunk, const tq_node *lcas) {
  int32_t u_depth[TQ_CHUNK], v_depth[TQ_CHUNK], lca_depth[TQ_CHUNK];
  tq_look_up_each(tree->depth, lcas, lca_depth, chunk->count);
  tq_look_up_each(tree->depth, chunk->u, u_depth, chunk->count);
  tq_look_up_each(tree->depth, chunk->v, v_depth, chunk->count);

  // Those that are still climbing: whose each is, where it stands, and how far it has to go.
  int32_t query[TQ_CHUNK], steps[TQ_CHUNK], count = 0;
  tq_node at[TQ_CHUNK], head[TQ_CHUNK];
  for (int32_t i = 0; i < chunk->count; i++) {
    tq_jump_climb climb =
        tq_climb_for(chunk, i, u_depth[i] - lca_depth[i], v_depth[i] - lca_depth[i]);
    chunk->u[i] = TQ_NONE;
    query[count] = i;
    at[count] = climb.from;
    steps[count] = climb.steps;
    count += climb.steps >= 0;
  }

  while (count > 0) {
    TQ_WORK(count);
    tq_look_up_each(tree->head, at, head, count);
    int32_t left = 0;
    for (int32_t k = 0; k < count; k++) {
      tq_node reached = chunk->u[query[k]] = at[k] - steps[k]; // right, if it is on this path
      tq_node top = head[k];
      query[left] = query[k];
      steps[left] = top - reached - 1;
      head[left] = top;
      left += reached < top;
    }
    tq_look_up_each(tree->parent, head, at, count = left);
  }
}
