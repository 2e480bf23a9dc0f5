#include "query/naive_tree.h"

#include <stdlib.h>

void *tq_naive_tree_build(tq_arena *arena, const tq_input *input) {
  int32_t n = input->graph.vertex_count;
  const tq_edge *edges = input->graph.edges;
  tq_naive_tree *tree = tq_new(arena, tq_naive_tree, 1);
  if (!tree) return NULL;
  *tree = (tq_naive_tree){.input = input,
                          .parent = tq_new_filled(arena, n, TQ_NONE),
                          .parent_edge = tq_new_filled(arena, n, TQ_NONE),
                          .depth = tq_new_zeroed(arena, int32_t, n),
                          .order = tq_new_zeroed(arena, tq_vertex, n),
                          .list = tq_new(arena, tq_vertex, n),
                          .listed = tq_new(arena, bool, n)};
  // A linked list of edge ends for each vertex: end 2i is edge i at u, and 2i + 1 is at v.
  int32_t *first_end = tq_new_filled(arena, n, TQ_NONE);
  int32_t *next_end = tq_new(arena, int32_t, 2 * (int64_t)n);
  if (tq_failed(arena)) return NULL;
  for (int32_t end = 0; end < 2 * (n - 1); end++) {
    tq_vertex at = end % 2 ? edges[end / 2].v : edges[end / 2].u;
    next_end[end] = first_end[at];
    first_end[at] = end;
  }

  tree->order[0] = input->root;
  for (int32_t visited = 0, found = 1; visited < found; visited++) {
    tq_vertex at = tree->order[visited];
    for (int32_t end = first_end[at]; end != TQ_NONE; end = next_end[end]) {
      tq_vertex child = end % 2 ? edges[end / 2].u : edges[end / 2].v;
      if (child == tree->parent[at]) continue;
      tree->parent[child] = at;
      tree->parent_edge[child] = end / 2;
      tree->depth[child] = tree->depth[at] + 1;
      tree->order[found++] = child;
    }
  }
  return tree;
}

tq_vertex tq_naive_lca(const tq_naive_tree *tree, tq_vertex u, tq_vertex v) {
  while (u != v) {
    if (tree->depth[u] > tree->depth[v]) u = tree->parent[u];
    else v = tree->parent[v];
  }
  return u;
}

int32_t tq_naive_path(tq_naive_tree *tree, tq_vertex u, tq_vertex v) {
  tq_vertex lca = tq_naive_lca(tree, u, v);
  int32_t count = tree->depth[u] + tree->depth[v] - 2 * tree->depth[lca] + 1;
  int32_t front = 0, back = count - 1;
  for (; u != lca; u = tree->parent[u]) tree->list[front++] = u;
  for (; v != lca; v = tree->parent[v]) tree->list[back--] = v;
  tree->list[front] = lca;
  return count;
}

int32_t tq_naive_edge(const tq_naive_tree *tree, tq_vertex a, tq_vertex b) {
  return tree->parent_edge[tree->parent[a] == b ? a : b];
}

int32_t tq_naive_subtree(tq_naive_tree *tree, tq_vertex u) {
  int32_t count = 0;
  for (int32_t i = 0; i < tree->input->graph.vertex_count; i++) {
    tq_vertex v = tree->order[i];
    tree->listed[v] = v == u || (i != 0 && tree->listed[tree->parent[v]]);
    if (tree->listed[v]) tree->list[count++] = v;
  }
  return count;
}

static int compare(const void *left, const void *right) {
  int64_t a = *(const int64_t *)left, b = *(const int64_t *)right;
  return (a > b) - (a < b);
}

void tq_naive_sort(int64_t *numbers, int32_t count) {
  qsort(numbers, (size_t)count, sizeof *numbers, compare);
}

int32_t tq_naive_count_frequent(int64_t *numbers, int32_t count, int64_t times) {
  tq_naive_sort(numbers, count);
  int32_t frequent = 0, in_a_row = 0;
  for (int32_t i = 0; i < count; i++) {
    in_a_row = i > 0 && numbers[i] == numbers[i - 1] ? in_a_row + 1 : 1;
    if (in_a_row == times) frequent++;
  }
  return frequent;
}

int32_t tq_naive_frequent_below(tq_naive_tree *tree, tq_vertex u, int64_t times, int64_t *colours) {
  int32_t count = tq_naive_subtree(tree, u);
  for (int32_t i = 0; i < count; i++) colours[i] = tree->input->colours[tree->list[i]];
  return tq_naive_count_frequent(colours, count, times);
}
