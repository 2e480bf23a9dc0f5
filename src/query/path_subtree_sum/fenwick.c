// Sums and additions on paths and subtrees, by two Fenwick trees. O(log^2 n) an operation.
//
// Subtrees and segments of heavy paths are ranges of the preorder. Adding x to every node from p on
// adds x (e - p) to the sum of the nodes below e, for any e past p. So one Fenwick tree keeps the
// x's, the other the products x p, and a prefix sum is e times the first less the second.
//
// A cell only ever gains numbers below the modulus, a few for each segment, so it needs no
// reducing until it is read.
#include "query/updates/updatable.h"

// The two trees' cells lie side by side, since they are always used together.
typedef struct {
  int64_t amounts, products;
} Cell;

typedef struct {
  tq_updatable base;
  Cell *cells;     // as in base/fenwick.h
  int64_t *before; // by node: the sum of the first values of the nodes before it
} Index;

static inline void add_from(Index *index, tq_node first, int64_t amount, int64_t product) {
  for (int32_t i = first + 1, n = index->base.tree->count; i <= n; i += i & -i) {
    index->cells[i].amounts += amount;
    index->cells[i].products += product;
    TQ_WORK(1);
  }
}

static void add_to_range(tq_updatable *base, tq_range nodes, int64_t x) {
  int64_t modulus = base->input->modulus;
  add_from((Index *)base, nodes.begin, x, x * nodes.begin % modulus);
  add_from((Index *)base, nodes.end, -x, -(x * nodes.end % modulus));
}

static inline int64_t sum_below(const Index *index, tq_node end) {
  Cell sum = {0, 0};
  for (int32_t i = end; i > 0; i &= i - 1) {
    sum.amounts += index->cells[i].amounts;
    sum.products += index->cells[i].products;
    TQ_WORK(1);
  }
  return index->before[end] + sum.amounts % index->base.input->modulus * end - sum.products;
}

static int64_t ask_range(tq_updatable *base, tq_range nodes) {
  const Index *index = (Index *)base;
  return tq_reduced(base->input, sum_below(index, nodes.end) - sum_below(index, nodes.begin));
}

static void *build(tq_arena *arena, const tq_input *input) {
  TQ_ASSERT(0 < input->modulus && input->modulus <= INT32_MAX);
  int32_t n = input->graph.vertex_count;
  Index *index = tq_updatable_new(arena, sizeof *index, input, TQ_PATH_VALUES);
  if (!index) return NULL;
  index->cells = tq_new_zeroed(arena, Cell, n + 1);
  index->before = tq_new_zeroed(arena, int64_t, n + 1);
  const int64_t *values = tq_numbers_by_node(arena, &index->base);
  if (!values) return NULL;
  for (tq_node x = 0; x < n; x++) index->before[x + 1] = index->before[x] + values[x];
  index->base.calls.ask = tq_sum_of_ranges;
  index->base.add_to_range = add_to_range;
  index->base.ask_range = ask_range;
  return index;
}

const tq_algorithm tq_path_subtree_sum_fenwick = {
    .id = "fenwick",
    .complexity = "O(n + q log² n)",
    .idea = "Adds to and sums ranges of the heavy-first preorder with two Fenwick trees.",
    .file = __FILE__,
    .build = build,
    .answer = tq_updatable_answer,
};
