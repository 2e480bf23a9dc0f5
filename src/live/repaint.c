// Only a vertex's last coat shows. So the updates are taken last first, and each paints just the
// nodes that are still bare. Links skip over the others, as in a union-find.
#include "live/repaint.h"

#include "tree/heavy_paths.h"

// The first bare node from x on. `skip` holds how far to look ahead, and 0 at a bare node.
static tq_node next_bare(int32_t *skip, tq_node x) {
  for (; skip[x]; x += skip[x]) skip[x] += skip[x + skip[x]];
  return x;
}

bool tq_repaint(tq_arena *scratch, const tq_input *input, const tq_batch *updates,
                int64_t *colours) {
  const tq_tree *tree = input->tree;
  int32_t *skip = tq_new_zeroed(scratch, int32_t, input->graph.vertex_count + 1);
  if (!skip) return false;
  for (int32_t i = updates->count; i-- > 0;) {
    if (!tq_is_among(TQ_COLOUR_UPDATES, updates->kind[i])) continue;
    tq_node u = tree ? tree->node_of[updates->u[i]] : updates->u[i];
    tq_segment segments[TQ_MOST_SEGMENTS] = {{.nodes = {u, u + 1}}};
    int32_t count = 1;
    if (tree && updates->kind[i] == TQ_PAINT_PATH)
      count = tq_split_path(tree, (tq_path){u, tree->node_of[updates->v[i]]}, true, segments);
    while (count-- > 0)
      for (tq_node x = segments[count].nodes.begin;
           (x = next_bare(skip, x)) < segments[count].nodes.end;) {
        colours[tree ? tree->vertex_of[x] : x] = updates->x[i];
        skip[x] = 1;
      }
  }
  return true;
}
