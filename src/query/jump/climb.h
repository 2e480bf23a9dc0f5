// A path goes up to the LCA and then down, so each of its vertices is an ancestor of one end.
#pragma once

#include "query/pair_chunks.h"

typedef struct {
  tq_node from;
  int32_t steps; // up from there; negative if the path is too short
} tq_jump_climb;

// For query i of the chunk, whose path has `up` edges to the LCA and `down` after it.
static inline tq_jump_climb tq_climb_for(const tq_pair_chunk *chunk, int32_t i, int32_t up,
                                         int32_t down) {
  int32_t steps = (int32_t)tq_min64(chunk->x[i], INT32_MAX), from_u = tq_mask_if(steps <= up);
  return (tq_jump_climb){tq_select(from_u, chunk->u[i], chunk->v[i]),
                         tq_select(from_u, steps, up + down - steps)};
}

// A chunk climbs in rounds. In each, every query that has not arrived leaves one heavy path. No
// branch then depends on how far one query goes, and their cache misses overlap.
typedef struct {
  int32_t count;
  int32_t query[TQ_CHUNK], steps[TQ_CHUNK];
  tq_node at[TQ_CHUNK];
} tq_climbers;

// Lists the queries that must climb, and answers those that ask for an end of the path or beyond.
void tq_start_climbs(tq_climbers *climbers, tq_pair_chunk *chunk, const int32_t *ups,
                     const int32_t *downs);

// One round. Climber k is on the path of heads[k], and moves to next[k] unless it arrives there.
void tq_leave_heavy_paths(tq_climbers *climbers, tq_pair_chunk *chunk, const tq_node *heads,
                          const tq_node *next);

// Answers the chunk, given its LCAs.
void tq_climb_in_rounds(const tq_tree *tree, tq_pair_chunk *chunk, const tq_node *lcas);
