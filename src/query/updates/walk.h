// The algorithm "walk": step from both ends of the path up to where they meet. O(length).
//
// On a shallow tree that is fewer steps than any structure takes, and each is simpler.
//
// This header is generic. Before including it, include a question's summary.h.
#pragma once

#include "base/look_up.h"
#include "query/updates/updatable.h"

// All that a step reads lies together.
typedef struct {
  tq_node parent;
  uint32_t size;
  int64_t number;
} Step;

typedef struct {
  tq_updatable base;
  Step *steps; // by node
} Walk;

static inline bool is_above(const Step *steps, tq_node upper, tq_node lower) {
  return (uint32_t)(lower - upper) < steps[upper].size;
}

static inline Summary take_step(Summary so_far, const Step *step) {
  TQ_WORK(1);
  return extended(so_far, step->number);
}

static inline Summary summarise_in_tree(const Walk *walk, tq_node u, tq_node v) {
  const Step *steps = walk->steps;
  Summary from_u = empty(), from_v = empty();
  for (; !is_above(steps, u, v); u = steps[u].parent) from_u = take_step(from_u, &steps[u]);
  for (; v != u; v = steps[v].parent) from_v = take_step(from_v, &steps[v]);
  if (!ON_EDGES) from_u = take_step(from_u, &steps[u]);
  return join(from_u, reversed(from_v));
}

static inline void change_step(Step *step, Change change) {
  step->number = changed_number(step->number, change);
  TQ_WORK(1);
}

static inline void change_in_tree(Walk *walk, tq_node u, tq_node v, Change change) {
  Step *steps = walk->steps;
  for (; !is_above(steps, u, v); u = steps[u].parent) change_step(&steps[u], change);
  for (; v != u; v = steps[v].parent) change_step(&steps[v], change);
  if (!ON_EDGES) change_step(&steps[u], change);
}

static int64_t ask(tq_updatable *base, tq_node u, tq_node v) {
  const Walk *walk = (Walk *)base;
  tq_path path = {u, v};
  if (!ON_EDGES || !base->ring || !tq_crosses_ring(base->ring, &path))
    return answer_of(summarise_in_tree(walk, u, v));
  Summary to_far = summarise_in_tree(walk, path.u, base->ring->far);
  Summary across = take_step(to_far, &walk->steps[0]);
  return answer_of(join(across, summarise_in_tree(walk, 0, path.v)));
}

static void change_path(tq_updatable *base, tq_node u, tq_node v, int64_t x) {
  Walk *walk = (Walk *)base;
  tq_path path = {u, v};
  if (ON_EDGES && base->ring && tq_crosses_ring(base->ring, &path)) {
    change_in_tree(walk, path.u, base->ring->far, change_of(x));
    change_step(&walk->steps[0], change_of(x));
    path.u = 0;
  }
  change_in_tree(walk, path.u, path.v, change_of(x));
}

static void change_node(tq_updatable *base, tq_node node, bool add, int64_t x) {
  Step *step = &((Walk *)base)->steps[node];
  step->number = add ? step->number + x : x;
}

// The nodes near the root are in the cache. Below them, all ends take each step together.
static void look_ahead(const tq_updatable *base, const tq_path *paths, int32_t count) {
  const Step *steps = ((const Walk *)base)->steps;
  tq_path at[TQ_UPDATE_CHUNK];
  for (int32_t round = tq_cold_levels(base->tree->count); round > 0; round--, paths = at)
    for (int32_t i = 0; i < count; i++)
      at[i] = (tq_path){tq_max(steps[paths[i].u].parent, 0), tq_max(steps[paths[i].v].parent, 0)};
  int32_t read = 0;
  for (int32_t i = 0; i < count; i++) read ^= paths[i].u ^ paths[i].v;
  tq_keep_touched(read);
}

static void *build_walk(tq_arena *arena, const tq_input *input) {
  Walk *walk = tq_updatable_new(arena, sizeof *walk, input, SCOPE);
  if (!walk) return NULL;
  const tq_tree *tree = walk->base.tree;
  walk->base.calls = (tq_updatable_calls){ask, change_path, change_node};
  walk->base.look_ahead = look_ahead;
  walk->steps = tq_new(arena, Step, tree->count);
  tq_mark mark = tq_arena_mark(arena);
  const int64_t *numbers = tq_numbers_by_node(arena, &walk->base);
  if (!numbers) return NULL;
  for (tq_node x = 0; x < tree->count; x++)
    walk->steps[x] = (Step){tree->parent[x], (uint32_t)tree->size[x], numbers[x]};
  tq_arena_rewind(arena, mark);
  return walk;
}
