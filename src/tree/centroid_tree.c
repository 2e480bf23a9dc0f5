#include "tree/centroid_tree.h"

#include "base/work.h"

#include <string.h>

// A part whose centroid is still to be found.
typedef struct {
  tq_node top, parent;
} Part;

typedef struct {
  const tq_tree *tree;
  tq_centroid_tree centroids;
  int32_t *below; // by node: its subtree's size within its part; 0 once it is removed
  Part *waiting;
  int32_t waiting_count;
} Splitting;

// Goes down from the top for as long as some child holds more than half of the part.
static inline tq_node find_centroid(const tq_tree *tree, const int32_t *below, tq_node top) {
  tq_node centroid = top;
  for (tq_node child = top + 1; child < centroid + tree->size[centroid];) {
    if (2 * below[child] > below[top]) centroid = child++;
    else child += tree->size[child];
    TQ_WORK(1);
  }
  return centroid;
}

// Removes the centroid of a part, and leaves the pieces waiting.
TQ_HOT tq_node split(Splitting *splitting, Part part) {
  const tq_tree *tree = splitting->tree;
  tq_centroid_tree *centroids = &splitting->centroids;
  int32_t *below = splitting->below;
  tq_node centroid = find_centroid(tree, below, part.top);
  int32_t level = part.parent == TQ_NONE ? 0 : centroids->level[part.parent] + 1;
  centroids->parent[centroid] = part.parent;
  centroids->level[centroid] = level;
  centroids->size[centroid] = below[part.top];
  centroids->top[centroid] = part.top;
  centroids->level_count = tq_max(centroids->level_count, level + 1);

  int32_t cut_off = below[centroid];
  for (tq_node x = centroid; x >= part.top; x = tree->parent[x]) below[x] -= cut_off;
  tq_node end = centroid + tree->size[centroid];
  for (tq_node child = centroid + 1; child < end; child += tree->size[child])
    if (below[child]) splitting->waiting[splitting->waiting_count++] = (Part){child, centroid};
  if (below[part.top]) splitting->waiting[splitting->waiting_count++] = (Part){part.top, centroid};
  return centroid;
}

tq_centroid_tree tq_centroid_tree_build(tq_arena *arena, const tq_tree *tree) {
  int32_t n = tree->count;
  tq_centroid_tree centroids = {.parent = tq_new(arena, tq_node, n),
                                .level = tq_new(arena, int32_t, n),
                                .size = tq_new(arena, int32_t, n),
                                .top = tq_new(arena, tq_node, n),
                                .order = tq_new(arena, tq_node, n)};
  tq_mark mark = tq_arena_mark(arena);
  Splitting splitting = {tree, centroids, tq_new(arena, int32_t, n), tq_new(arena, Part, n), 0};
  if (tq_failed(arena)) return centroids;

  memcpy(splitting.below, tree->size, (size_t)n * sizeof *tree->size);
  splitting.waiting[splitting.waiting_count++] = (Part){0, TQ_NONE};
  for (int32_t i = 0; splitting.waiting_count > 0; i++)
    centroids.order[i] = split(&splitting, splitting.waiting[--splitting.waiting_count]);
  tq_arena_rewind(arena, mark);
  return splitting.centroids;
}
