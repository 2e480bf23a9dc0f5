#include "tree/euler.h"

#include "base/trace.h"

tq_node *tq_euler_tour(tq_arena *arena, const tq_tree *tree) {
  tq_node *tour = tq_new(arena, tq_node, 2 * (int64_t)tree->count);
  if (!tour) return NULL;
  for (tq_node x = 0; x < tree->count; x++) {
    tour[tq_entry_time(tree, x)] = tour[tq_exit_time(tree, x)] = x;
    TQ_TRACE("times", x, tq_entry_time(tree, x), tq_exit_time(tree, x));
  }
  return tour;
}
