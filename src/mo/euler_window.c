#include "mo/euler_window.h"

#include <string.h>

typedef struct {
  tq_euler_window window;
  const tq_path *paths;
  const tq_node *lcas;
  tq_euler_visitor *visit;
  void *statistic;
} Touring;

static int64_t visit_path(void *user, const tq_slide *slide) {
  Touring *touring = user;
  tq_euler_window *window = &touring->window;
  tq_path path = touring->paths[slide->query];
  window->slide = *slide;
  window->lca = touring->lcas[slide->query];
  window->lca_apart = window->lca != tq_min(path.u, path.v);
  window->reversed = path.u > path.v;
  return touring->visit(touring->statistic, window);
}

bool tq_mo_euler(tq_arena *arena, const tq_tree *tree, const tq_path *paths, int32_t count,
                 tq_order order, tq_euler_visitor *visit, void *statistic, int64_t *answers) {
  tq_euler_window window = {.tour = tq_euler_tour(arena, tree),
                            .next_change = tq_new(arena, int8_t, tree->count)};
  tq_node *lcas = tq_new(arena, tq_node, count);
  tq_range *ranges = tq_new(arena, tq_range, count);
  if (tq_failed(arena)) return false;
  memset(window.next_change, TQ_ENTER, (size_t)tree->count);

  for (int32_t i = 0; i < count; i++) {
    tq_node u = tq_min(paths[i].u, paths[i].v), v = tq_max(paths[i].u, paths[i].v);
    lcas[i] = tq_lca(tree, u, v);
    ranges[i].begin = lcas[i] == u ? tq_entry_time(tree, u) : tq_exit_time(tree, u);
    ranges[i].end = tq_entry_time(tree, v) + 1;
    TQ_TRACE("path", i, u, v, lcas[i]);
  }
  Touring touring = {window, paths, lcas, visit, statistic};
  return tq_mo_ranges(arena, ranges, count, 2 * tree->count, order, visit_path, &touring, answers);
}
