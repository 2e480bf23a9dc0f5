// Couples on a path, by listing it and pairing each node with its partners so far. O(length).
#include "query/path_couples/couples.h"
#include "query/walking.h"

static void *build(tq_arena *arena, const tq_input *input) {
  return tq_walker_new(arena, tq_label_couples(arena, input));
}

static int64_t count_couples(void *index, tq_path path) {
  tq_walker *walker = index;
  int32_t length = tq_list_path(walker->paths, path, true);
  const int32_t *labels = walker->paths.list;
  uint32_t *count = walker->cell;
  int64_t couples = 0;
  for (int32_t i = 0; i < length; i++) {
    couples += count[labels[i] ^ 1];
    count[labels[i]]++;
  }
  for (int32_t i = 0; i < length; i++) count[labels[i]] = 0;
  return couples;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  return tq_walk_each_path(index, batch, count_couples, answers);
}

const tq_algorithm tq_path_couples_walk = {
    .id = "walk",
    .complexity = "O(n + total path length)",
    .idea = "Visits every vertex of each path, a heavy path at a time. Best when paths are short.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
