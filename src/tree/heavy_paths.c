#include "tree/heavy_paths.h"

int32_t tq_split_path(const tq_tree *tree, tq_path path, bool with_lca, tq_segment *segments) {
  // First u climbs to a heavy path above v, and then v to the same one. Taking turns would be a
  // coin toss at every step. Those of v's side are met last first.
  tq_range down[TQ_MOST_HEAVY_PATHS];
  int32_t count = 0, down_count = 0;
  tq_node u = path.u, v = path.v;
  const tq_node *head = tree->head, *parent = tree->parent;
  tq_node top = head[u];
  for (; !tq_is_ancestor(tree, top, v); u = parent[top], top = head[u])
    segments[count++] = (tq_segment){{top, u + 1}, true, top};
  for (tq_node below = head[v]; below != top; v = parent[below], below = head[v])
    down[down_count++] = (tq_range){below, v + 1};
  segments[count] = (tq_segment){{tq_min(u, v) + !with_lca, tq_max(u, v) + 1}, u > v, top};
  count += with_lca || u != v;
  while (down_count-- > 0)
    segments[count++] = (tq_segment){down[down_count], false, down[down_count].begin};
  TQ_ASSERT(count <= TQ_MOST_SEGMENTS);
  TQ_WORK(count);
  return count;
}
