// Distinct colours on a path, by listing it and counting first sightings. O(length) for a query.
#include "query/path_distinct/online.h"

void *tq_distinct_walk_build(tq_arena *arena, const tq_input *input) {
  return tq_walker_new(arena, tq_label_colours(arena, input));
}

int64_t tq_distinct_by_walk(void *index, tq_path path) {
  tq_walker *walker = index;
  int32_t length = tq_list_path(walker->paths, path, true), distinct = 0;
  const int32_t *colours = walker->paths.list;
  uint32_t *last_seen = walker->cell, now = tq_fresh_stamp(walker);
  for (int32_t i = 0; i < length; i++) {
    distinct += last_seen[colours[i]] != now;
    last_seen[colours[i]] = now;
  }
  return distinct;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  return tq_walk_each_path(index, batch, tq_distinct_by_walk, answers);
}

const tq_algorithm tq_path_distinct_walk = {
    .id = "walk",
    .complexity = "O(n + total path length)",
    .idea = "Visits every vertex of each path, a heavy path at a time. Best when paths are short.",
    .file = __FILE__,
    .build = tq_distinct_walk_build,
    .answer = answer,
};
