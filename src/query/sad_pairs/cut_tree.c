#include "query/sad_pairs/cut_tree.h"

#include "base/compress.h"
#include "base/trace.h"
#include "tree/block_cut.h"

// Lists the tree's edges. It renames the vertices in the order of the blocks, which keeps
// neighbours close in memory; the root is 0.
TQ_HOT int32_t join_blocks(tq_block_cut_tree blocks, tq_vertex *name, tq_edge *edges) {
  int32_t count = 0;
  for (int32_t i = 0; i < blocks.component_count; i++, count++) {
    name[blocks.roots[i]] = count + 1;
    edges[count] = (tq_edge){0, count + 1};
  }
  for (int32_t b = blocks.block_count - 1; b >= 0; b--) {
    int32_t first = blocks.first[b], last = blocks.first[b + 1] - 1;
    tq_vertex above = name[blocks.members[last]];
    if (last - first > 1) {
      edges[count] = (tq_edge){above, count + 1};
      above = ++count;
    }
    for (int32_t i = last - 1; i >= first; i--, count++) {
      name[blocks.members[i]] = count + 1;
      edges[count] = (tq_edge){above, count + 1};
    }
  }
  return count;
}

int32_t tq_list_by_searching(tq_arena *arena, const tq_graph *graph, tq_vertex *name,
                             tq_edge *edges) {
  tq_block_cut_tree blocks = tq_block_cut_tree_build(arena, graph);
  return tq_failed(arena) ? 0 : join_blocks(blocks, name, edges);
}

// Fills node_of, by vertex of the graph.
static const tq_tree *build_tree(tq_arena *arena, const tq_graph *graph, tq_list_cut_tree *list,
                                 tq_node *node_of) {
  int32_t n = graph->vertex_count;
  // A block with a node of its own has at least two vertices below it.
  tq_edge *edges = tq_new(arena, tq_edge, n + n / 2);
  tq_mark mark = tq_arena_mark(arena);
  int32_t count = edges ? list(arena, graph, node_of, edges) : 0;
  if (tq_failed(arena)) return NULL;
  tq_arena_rewind(arena, mark);

  tq_graph parents = {count + 1, count, edges, .lists_parents = true};
  const tq_tree *tree = tq_tree_build(arena, &parents, 0);
  if (!tree) return NULL;
  for (tq_vertex v = 0; v < n; v++) node_of[v] = tree->node_of[node_of[v]];
  for (tq_node x = 0; x < tree->count; x++) TQ_TRACE("node", x, tree->parent[x], tree->size[x]);
  for (tq_vertex v = 0; v < n; v++) TQ_TRACE("placed", v, node_of[v]);
  return tree;
}

// Turns the pairs that meet at each node of one component into the pairs whose path has the node.
// Count 1 at both ends of each pair and -2 where it meets: a subtree's sum is the pairs leaving it.
TQ_HOT void count_passing(tq_cut_tree cuts, tq_range component, int32_t *of_colour,
                          int64_t *leaving, int64_t *pairs) {
  for (tq_node x = component.begin; x < component.end; x++) of_colour[cuts.colour[x]]++;
  of_colour[cuts.colour_count] = 1;
  for (tq_node x = component.end - 1; x >= component.begin; x--) {
    leaving[x] += of_colour[cuts.colour[x]] - 1 - 2 * pairs[x];
    leaving[cuts.tree->parent[x]] += leaving[x];
    pairs[x] += leaving[x];
    TQ_TRACE("passing", x, of_colour[cuts.colour[x]] - 1, leaving[x], pairs[x]);
  }
  for (tq_node x = component.begin; x < component.end; x++) of_colour[cuts.colour[x]] = 0;
}

void *tq_sad_pairs_build(tq_arena *arena, const tq_input *input, tq_list_cut_tree *list,
                         tq_count_meetings *count_meetings) {
  int32_t n = input->graph.vertex_count;
  int64_t *sad = tq_new(arena, int64_t, n);
  tq_mark mark = tq_arena_mark(arena);
  tq_node *node_of = tq_new(arena, tq_node, n);
  tq_ranks colours = tq_compress(arena, input->colours, n, NULL);
  const tq_tree *tree = build_tree(arena, &input->graph, list, node_of);
  if (!tree) return NULL;

  tq_cut_tree cuts = {tree, tq_new_filled(arena, tree->count, colours.distinct), colours.distinct};
  int64_t *pairs = tq_new_zeroed(arena, int64_t, tree->count);
  int64_t *leaving = tq_new_zeroed(arena, int64_t, tree->count);
  int32_t *of_colour = tq_new_zeroed(arena, int32_t, colours.distinct + 1);
  if (tq_failed(arena)) return NULL;
  for (tq_vertex v = 0; v < n; v++) cuts.colour[node_of[v]] = colours.of[v];
  if (!count_meetings(arena, &cuts, pairs)) return NULL;

  for (tq_node x = 1; x < tree->count; x += tree->size[x])
    count_passing(cuts, tq_subtree(tree, x), of_colour, leaving, pairs);
  int64_t apart_already = pairs[0];
  for (tq_vertex v = 0; v < n; v++) sad[v] = apart_already + pairs[node_of[v]];
  tq_arena_rewind(arena, mark);
  return sad;
}

bool tq_sad_pairs_look_up(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  (void)arena;
  const int64_t *sad = index;
  for (int32_t i = 0; i < batch->count; i++) answers[i] = sad[batch->u[i]];
  return true;
}

tq_colour_groups tq_group_by_colour(tq_arena *arena, const tq_cut_tree *cuts) {
  int32_t count = cuts->tree->count;
  tq_colour_groups groups = {tq_new_zeroed(arena, int32_t, cuts->colour_count + 1),
                             tq_new(arena, tq_node, count)};
  if (tq_failed(arena)) return groups;
  for (tq_node x = 0; x < count; x++) groups.first[cuts->colour[x]]++;
  for (int32_t c = 0; c < cuts->colour_count; c++) groups.first[c + 1] += groups.first[c];
  for (tq_node x = count - 1; x >= 0; x--) groups.nodes[--groups.first[cuts->colour[x]]] = x;
  return groups;
}
