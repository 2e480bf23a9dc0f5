// The least number missing from a path, by marking those on it. O(length) for a query.
#include "query/path_mex/presence.h"
#include "query/walking.h"

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_walker_new(arena, tq_label_edges(arena, input));
}

static int64_t least_missing(void *index, tq_path path) {
  tq_walker *walker = index;
  int32_t length = tq_list_path(walker->paths, path, false), least = 0;
  const int32_t *labels = walker->paths.list;
  uint32_t *last_seen = walker->cell, now = tq_fresh_stamp(walker);
  for (int32_t i = 0; i < length; i++) last_seen[labels[i]] = now;
  while (last_seen[least] == now) least++;
  return least;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  return tq_walk_each_path(index, batch, least_missing, answers);
}

const tq_algorithm tq_path_mex_walk = {
    .id = "walk",
    .complexity = "O(n + total path length)",
    .idea = "Visits every vertex of each path, a heavy path at a time. Best when paths are short.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
