// Inversions on a path, by listing it in order. O(length log n) for a query.
//
// A short list is quicker with every pair compared, four at a time; a long one uses a Fenwick tree.
#include "base/fenwick.h"
#include "query/path_inversions/ranked.h"
#include "query/walking.h"

typedef struct {
  const tq_ranked_tree *ranked;
  tq_path_list paths;
  int32_t *mirrored; // the ranks from the last node to the first, for segments that go upward
  tq_fenwick seen;   // empty between queries
} Index;

static void *build(tq_arena *arena, const tq_input *input) {
  const tq_ranked_tree *ranked = tq_rank_values(arena, input);
  Index *index = tq_new(arena, Index, 1);
  if (!index) return NULL;
  int32_t n = ranked->tree->count;
  *index = (Index){ranked, tq_path_list_new(arena, ranked->tree, ranked->rank),
                   tq_new_zeroed(arena, int32_t, n + TQ_COPY_STEP),
                   tq_fenwick_new(arena, ranked->limit)};
  if (tq_failed(arena)) return NULL;
  for (tq_node x = 0; x < n; x++) index->mirrored[n - 1 - x] = ranked->rank[x];
  return index;
}

// Four neighbours are compared with the four at each distance after them.
static inline int64_t compare_all_pairs(int32_t *list, int32_t length) {
  tq_store4(list + length, tq_splat4(INT32_MAX)); // what is read past the end is below nothing
  tq_store4(list + length + 4, tq_splat4(INT32_MAX));
  tq_i32x4 found = {0};
  for (int32_t i = 0; i < length; i += 4) {
    tq_i32x4 earlier = tq_load4(list + i);
    for (int32_t j = i + 1; j < length; j += 4)
      found -= ((earlier > tq_load4(list + j)) + (earlier > tq_load4(list + j + 1))) +
               ((earlier > tq_load4(list + j + 2)) + (earlier > tq_load4(list + j + 3)));
  }
  TQ_WORK(length * length / 32); // sixteen pairs a turn
  return tq_sum4(found);
}

static int64_t count_with_fenwick(tq_fenwick seen, const int32_t *list, int32_t length) {
  int64_t found = 0;
  for (int32_t i = length - 1; i >= 0; i--) {
    found += tq_fenwick_prefix(seen, list[i]);
    tq_fenwick_add(seen, list[i], 1);
  }
  for (int32_t i = 0; i < length; i++) tq_fenwick_add(seen, list[i], -1);
  return found;
}

static int64_t count_inversions(void *built, tq_path path) {
  const Index *index = built;
  const tq_tree *tree = index->paths.tree;
  tq_segment segments[TQ_MOST_SEGMENTS];
  int32_t *list = index->paths.list, *end = list;
  const int32_t *labels[] = {index->paths.label, index->mirrored};
  for (int32_t i = 0, count = tq_split_path(tree, path, true, segments); i < count; i++) {
    tq_range nodes = segments[i].nodes;
    int32_t start = segments[i].upward ? tree->count - nodes.end : nodes.begin;
    end = tq_copy_segment(end, labels[segments[i].upward] + start, nodes.end - nodes.begin);
  }
  int32_t length = (int32_t)(end - list);
  return length <= TQ_MOST_FOR_ALL_PAIRS ? compare_all_pairs(list, length)
                                         : count_with_fenwick(index->seen, list, length);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  return tq_answer_each_path(((Index *)index)->ranked->input, batch, count_inversions, index,
                             answers);
}

const tq_algorithm tq_path_inversions_walk = {
    .id = "walk",
    .complexity = "O(n + total path length · log n)",
    .idea = "Lists each path and counts its inversions directly. Best when paths are short.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
