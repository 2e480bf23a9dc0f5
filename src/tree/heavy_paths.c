#include "tree/heavy_paths.h"

int32_t tq_split_path(const tq_tree *tree, tq_path path, bool with_lca, tq_segment *segments) {
  // Both ends climb until they share a heavy path. Those of v's side are met last first.
  tq_range down[TQ_MOST_HEAVY_PATHS];
  int32_t count = 0, down_count = 0;
  tq_node u = path.u, v = path.v;
  while (tree->head[u] != tree->head[v]) {
    if (u > v) {
      segments[count++] = (tq_segment){{tree->head[u], u + 1}, true};
      u = tree->parent[tree->head[u]];
    } else {
      down[down_count++] = (tq_range){tree->head[v], v + 1};
      v = tree->parent[tree->head[v]];
    }
  }
  segments[count] = (tq_segment){{tq_min(u, v) + !with_lca, tq_max(u, v) + 1}, u > v};
  count += with_lca || u != v;
  while (down_count > 0) segments[count++] = (tq_segment){down[--down_count], false};
  TQ_ASSERT(count <= TQ_MOST_SEGMENTS);
  TQ_WORK(count);
  return count;
}
