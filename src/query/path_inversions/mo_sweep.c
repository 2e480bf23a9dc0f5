// Inversions on a path, by Mo's algorithm with a second sweep. O(n sqrt q + n^(4/3)).
//
// With G as in root_pairs.h, l the LCA of u and v, and p the parent of l, inclusion and exclusion
// give the inversions as
//
//   upward[u] + downward[v] + G(u, v) - G(u, l) - G(l, v) + G(l, l) - G(u, p) - G(p, v) + G(p, p).
//
// Terms that differ by a short arm are counted as one move along it. The others are points for
// Mo's algorithm, which only notes its moves down: the sweep counts each in O(1) for a node, with
// no Fenwick tree, and prefix sums over the moves give G at every point.
#include "mo/path_window.h"
#include "query/path_inversions/root_pairs.h"

enum { SHORT_ARM = 48 };

typedef struct {
  int32_t query, times;
} Use;

typedef struct {
  const tq_tree *tree;
  tq_root_pairs pairs;
  tq_path *points;
  Use *uses; // by point
  int32_t point_count;
} Plan;

static inline bool has_short_arm(const tq_tree *tree, tq_path path, tq_node lca) {
  return tq_min(tree->depth[path.u], tree->depth[path.v]) - tree->depth[lca] <= SHORT_ARM;
}

static inline void add_point(Plan *plan, tq_node front, tq_node back, int32_t query,
                             int32_t times) {
  if (front == TQ_NONE || back == TQ_NONE) return;
  plan->points[plan->point_count] = (tq_path){front, back};
  plan->uses[plan->point_count++] = (Use){query, times};
}

TQ_HOT void plan_query(Plan *plan, tq_path path, tq_node l, int32_t query) {
  const tq_tree *tree = plan->tree;
  tq_node u = path.u, v = path.v, p = tree->parent[l];
  if (has_short_arm(tree, path, l)) {
    bool at_front = tree->depth[u] <= tree->depth[v];
    tq_end end = at_front ? TQ_FRONT : TQ_BACK;
    tq_node near = at_front ? u : v, far = at_front ? v : u;
    tq_note_move(&plan->pairs, end, l, near, far, query);
    tq_note_move(&plan->pairs, end, near, l, l, query);
    tq_note_move(&plan->pairs, end, near, p, p, query);
    add_point(plan, at_front ? p : u, at_front ? v : p, query, -1);
  } else { // G(l, l) and G(p, p) are added last
    tq_note_move(&plan->pairs, TQ_BACK, l, p, u, query);
    tq_note_move(&plan->pairs, TQ_FRONT, l, p, v, query);
    add_point(plan, u, v, query, 1);
    add_point(plan, u, p, query, -2);
    add_point(plan, p, v, query, -2);
  }
}

// The slots after the queries' own get the change in G from each point to the next.
static void note_moves(Plan *plan, const tq_keyed *order, int32_t first_slot) {
  tq_path at = {TQ_NONE, TQ_NONE};
  for (int32_t i = 0; i < plan->point_count; i++) {
    tq_path next = plan->points[order[i].index];
    tq_note_move(&plan->pairs, TQ_FRONT, at.u, next.u, at.v, first_slot + i);
    tq_note_move(&plan->pairs, TQ_BACK, at.v, next.v, next.u, first_slot + i);
    at = next;
  }
}

// G(x, x): every unequal pair on the root path, once.
static inline int64_t with_itself(const tq_root_pairs *pairs, tq_node x) {
  return x == TQ_NONE ? 0 : pairs->upward[x] + pairs->downward[x];
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  const tq_ranked_tree *ranked = index;
  const tq_tree *tree = ranked->tree;
  int32_t count = batch->count, most_points = count;
  const tq_path *paths = tq_query_paths(arena, ranked->input, batch);
  tq_node *lcas = tq_new(arena, tq_node, count);
  if (tq_failed(arena)) return false;
  for (int32_t i = 0; i < count; i++) {
    lcas[i] = tq_lca(tree, paths[i].u, paths[i].v);
    most_points += has_short_arm(tree, paths[i], lcas[i]) ? 0 : 2;
  }

  Plan plan = {tree, tq_root_pairs_new(arena, ranked, 3 * count + 2 * most_points),
               tq_new(arena, tq_path, most_points), tq_new(arena, Use, most_points), 0};
  int64_t *slots = tq_new_zeroed(arena, int64_t, count + most_points);
  if (tq_failed(arena)) return false;
  for (int32_t i = 0; i < count; i++) plan_query(&plan, paths[i], lcas[i], i);
  const tq_keyed *order = tq_order_paths(arena, tree, plan.points, plan.point_count);
  if (!order) return false;
  note_moves(&plan, order, count);
  if (!tq_sweep_moves(arena, &plan.pairs, slots)) return false;

  for (int32_t i = 0; i < count; i++) {
    answers[i] = slots[i] + plan.pairs.upward[paths[i].u] + plan.pairs.downward[paths[i].v];
    if (!has_short_arm(tree, paths[i], lcas[i]))
      answers[i] +=
          with_itself(&plan.pairs, lcas[i]) + with_itself(&plan.pairs, tree->parent[lcas[i]]);
  }
  int64_t at_point = 0;
  for (int32_t i = 0; i < plan.point_count; i++) {
    Use use = plan.uses[order[i].index];
    at_point += slots[count + i];
    answers[use.query] += use.times * at_point;
  }
  return true;
}

const tq_algorithm tq_path_inversions_mo_sweep = {
    .id = "mo-sweep",
    .complexity = "O(n √q + n ∛n)",
    .idea = "Notes Mo's moves down, then counts them all in a second sweep with no Fenwick tree.",
    .file = __FILE__,
    .build = tq_rank_values,
    .answer = answer,
};
