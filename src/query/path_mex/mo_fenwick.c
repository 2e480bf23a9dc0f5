// The least number missing from a path, by Mo's algorithm with a Fenwick tree. O(n sqrt q log n).
//
// The tree holds a 1 for each number that is present, and the answer is the length of its longest
// prefix with no 0. It is touched only when a number comes or goes.
#include "base/fenwick.h"
#include "mo/euler_window.h"
#include "query/path_mex/presence.h"
#include "query/queries.h"

typedef struct {
  const int32_t *label; // by node
  int32_t *count;       // by label
  tq_fenwick present;
} Numbers;

static inline void apply(void *statistic, tq_node x, int32_t change) {
  Numbers *numbers = statistic;
  int32_t label = numbers->label[x], smaller = numbers->count[label] - (change < 0);
  numbers->count[label] += change;
  if (smaller == 0) tq_fenwick_add(numbers->present, label, change);
}

// The cell at prefix + step covers exactly the `step` positions after the prefix.
static int32_t full_prefix(tq_fenwick present) {
  int32_t prefix = 0;
  for (int32_t step = 1 << tq_bit_width((uint64_t)present.length); step > 0; step /= 2)
    if (prefix + step <= present.length && present.cells[prefix + step] == (uint64_t)step)
      prefix += step;
  return prefix;
}

TQ_HOT int64_t visit(void *statistic, const tq_euler_window *window) {
  Numbers numbers = *(Numbers *)statistic;
  tq_slide_over_tour(*window, &numbers, apply);
  // The edge above the LCA is not on the path.
  int32_t least = full_prefix(numbers.present), at_lca = numbers.label[window->lca];
  return !window->lca_apart && numbers.count[at_lca] == 1 ? tq_min(least, at_lca) : least;
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_labels *labels = index;
  Numbers numbers = {labels->of, tq_new_zeroed(arena, int32_t, labels->limit),
                     tq_fenwick_new(arena, labels->limit)};
  const tq_path *paths = tq_query_paths(arena, labels->input, batch);
  return paths && tq_mo_euler(arena, labels->input->tree, paths, batch->count, TQ_BLOCK_ORDER,
                              visit, &numbers, answers);
}

const tq_algorithm tq_path_mex_mo_fenwick = {
    .id = "mo-fenwick",
    .complexity = "O(n √q log n)",
    .idea = "Slides a window over the Euler tour, and finds the gap by descending a Fenwick tree.",
    .file = __FILE__,
    .build = tq_label_edges,
    .answer = answer,
};
