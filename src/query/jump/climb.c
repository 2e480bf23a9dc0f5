#include "query/jump/climb.h"

#include "base/look_up.h"
#include "base/work.h"

void tq_start_climbs(tq_climbers *climbers, tq_pair_chunk *chunk, const int32_t *ups,
                     const int32_t *downs) {
  int32_t count = 0;
  for (int32_t i = 0; i < chunk->count; i++) {
    tq_jump_climb climb = tq_climb_for(chunk, i, ups[i], downs[i]);
    chunk->u[i] = climb.from | tq_mask_if(climb.steps < 0); // TQ_NONE is all ones
    climbers->query[count] = i;
    climbers->at[count] = climb.from;
    climbers->steps[count] = climb.steps;
    count += climb.steps > 0;
  }
  climbers->count = count;
}

void tq_leave_heavy_paths(tq_climbers *climbers, tq_pair_chunk *chunk, const tq_node *heads,
                          const tq_node *next) {
  int32_t left = 0;
  TQ_WORK(climbers->count);
  for (int32_t k = 0, count = climbers->count; k < count; k++) {
    int32_t query = climbers->query[k];
    tq_node reached = climbers->at[k] - climbers->steps[k], head = heads[k], at = next[k];
    chunk->u[query] = reached; // right, if it is on this path
    climbers->query[left] = query;
    climbers->steps[left] = head - reached - 1;
    climbers->at[left] = at;
    left += reached < head;
  }
  climbers->count = left;
}

void tq_climb_in_rounds(const tq_tree *tree, tq_pair_chunk *chunk, const tq_node *lcas) {
  int32_t ups[TQ_CHUNK], downs[TQ_CHUNK], lca_depth[TQ_CHUNK];
  tq_look_up_each(tree->depth, lcas, lca_depth, chunk->count);
  tq_look_up_each(tree->depth, chunk->u, ups, chunk->count);
  tq_look_up_each(tree->depth, chunk->v, downs, chunk->count);
  for (int32_t i = 0; i < chunk->count; i++) {
    ups[i] -= lca_depth[i];
    downs[i] -= lca_depth[i];
  }
  tq_climbers climbers;
  for (tq_start_climbs(&climbers, chunk, ups, downs); climbers.count > 0;) {
    tq_node heads[TQ_CHUNK];
    tq_look_up_each(tree->head, climbers.at, heads, climbers.count);
    tq_leave_heavy_paths(&climbers, chunk, heads, heads); // only those left need the head's parent
    tq_look_up_each(tree->parent, climbers.at, climbers.at, climbers.count);
  }
}
