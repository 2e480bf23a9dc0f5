// Sums and additions on paths and subtrees, by one lazy segment tree. O(log^2 n) an operation.
//
// In heavy-first preorder a subtree is one range of nodes, and a path is O(log n) of them. So one
// segment tree over that order serves both. Its sums have 128 bits and are exact, and only an
// answer is reduced by the modulus. That lets it serve path-sum and subtree-sum too.
#include "query/updates/updatable.h"

// Sets every value to 0 if it `clears`, and then adds to each.
typedef struct {
  int64_t amount;
  bool clears;
} Change;

typedef struct {
  tq_wide sum;
  int32_t length;
} Summary;

enum { CHANGES_COMMUTE = false };

static inline Change no_change(void) { return (Change){0}; }
static inline bool is_change(Change change) { return change.clears || change.amount; }

static inline Change compose(Change older, Change newer) {
  return newer.clears ? newer : (Change){older.amount + newer.amount, older.clears};
}

static inline Summary empty(void) { return (Summary){0}; }

static inline Summary join(Summary left, Summary right) {
  return (Summary){left.sum + right.sum, left.length + right.length};
}

static inline Summary changed(Summary of, Change change) {
  if (change.clears) of.sum = 0;
  if (change.amount) of.sum += (tq_wide)change.amount * of.length;
  return of;
}

#include "base/lazy_tree.h"

typedef struct {
  tq_updatable base;
  LazyTree tree;
} Index;

static int64_t ask_range(tq_updatable *base, tq_range nodes) {
  tq_wide sum = summarise_range(((Index *)base)->tree, nodes).sum;
  TQ_WORK(1);
  return (int64_t)(base->input->modulus ? sum % base->input->modulus : sum);
}

TQ_HOT void change(tq_updatable *base, tq_range nodes, Change how) {
  LazyTree tree = ((Index *)base)->tree;
  change_range(tree, nodes, how);
  tree.pending[0] = no_change(); // the empty cell takes additions too, and they must not pile up
}

static void add_to_range(tq_updatable *base, tq_range nodes, int64_t x) {
  change(base, nodes, (Change){x, false});
}

static void change_path(tq_updatable *base, tq_node u, tq_node v, int64_t x) {
  tq_segment segments[TQ_MOST_RING_SEGMENTS];
  for (int32_t i = tq_path_segments(base, u, v, segments); i-- > 0;)
    change(base, segments[i].nodes, (Change){x, true});
}

static void change_node(tq_updatable *base, tq_node node, bool add, int64_t x) {
  change(base, (tq_range){node, node + 1}, (Change){x, !add});
}

static void *build(tq_arena *arena, const tq_input *input, tq_scope scope) {
  int32_t n = input->graph.vertex_count, leaves = leaves_for(n);
  Index *index = tq_updatable_new(arena, sizeof *index, input, scope);
  LazyTree tree = {tq_new(arena, Summary, 2 * (int64_t)leaves),
                   tq_new(arena, Change, 2 * (int64_t)leaves), leaves};
  const int64_t *values = index ? tq_numbers_by_node(arena, &index->base) : NULL;
  if (!values) return NULL;
  clear_pending(tree);
  for (tq_node x = 0; x < n; x++) tree.summary[leaves + x] = (Summary){values[x], 1};
  build_above_leaves(tree, n);
  index->tree = tree;
  index->base.calls = (tq_updatable_calls){tq_sum_of_ranges, change_path, change_node};
  index->base.add_to_range = add_to_range;
  index->base.ask_range = ask_range;
  return index;
}

static void *build_for_paths(tq_arena *arena, const tq_input *input) {
  return build(arena, input, TQ_PATH_VALUES);
}

static void *build_for_subtrees(tq_arena *arena, const tq_input *input) {
  return build(arena, input, TQ_SUBTREE_VALUES);
}

const tq_algorithm tq_path_subtree_sum_hld = {
    .id = "hld",
    .complexity = "O(n + q log² n)",
    .idea = "Keeps sums in one lazy segment tree, in an order where subtrees and heavy paths are "
            "ranges.",
    .file = __FILE__,
    .build = build_for_paths,
    .answer = tq_updatable_answer,
};

const tq_algorithm tq_path_sum_hld_add = {
    .id = "hld-add",
    .complexity = "O(n + q log² n)",
    .idea = "Keeps sums in one lazy segment tree, which can also add to a whole path or subtree.",
    .file = __FILE__,
    .build = build_for_paths,
    .answer = tq_updatable_answer,
};

const tq_algorithm tq_subtree_sum_hld_add = {
    .id = "hld-add",
    .complexity = "O(n + q log n)",
    .idea = "Keeps sums in one lazy segment tree, which can also add to a whole path or subtree.",
    .file = __FILE__,
    .build = build_for_subtrees,
    .answer = tq_updatable_answer,
};
