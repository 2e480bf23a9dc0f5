// Lists the labels on a path, in no particular order, by copying whole runs of its heavy paths.
#pragma once

#include "base/simd.h"
#include "tree/heavy_paths.h"

// Runs are copied this many labels at a time, overshooting. Most are shorter, so the loop that
// copies them hardly ever mispredicts.
enum { TQ_COPY_STEP = 8 };

typedef struct {
  const tq_tree *tree;
  int32_t *label; // by node
  int32_t *list;  // the latest path's labels
} tq_path_list;

// Test tq_failed afterwards.
static inline tq_path_list tq_path_list_new(tq_arena *arena, const tq_tree *tree,
                                            const int32_t *label) {
  tq_path_list paths = {tree, tq_new_zeroed(arena, int32_t, tree->count + TQ_COPY_STEP),
                        tq_new(arena, int32_t, tree->count + TQ_COPY_STEP)};
  if (!tq_failed(arena)) memcpy(paths.label, label, (size_t)tree->count * sizeof *label);
  return paths;
}

// Returns the end of the copy.
static inline int32_t *tq_copy_run(int32_t *out, const int32_t *labels, int32_t count) {
  int32_t copied = 0;
  do {
    tq_store4(out + copied, tq_load4(labels + copied));
    tq_store4(out + copied + 4, tq_load4(labels + copied + 4));
    copied += TQ_COPY_STEP;
  } while (copied < count);
  TQ_WORK(count);
  return out + count;
}

// Returns the list's length. Without the LCA, the labels stand for the path's edges.
static inline int32_t tq_list_path(tq_path_list paths, tq_path path, bool with_lca) {
  const tq_node *head = paths.tree->head, *parent = paths.tree->parent;
  tq_node early = tq_min(path.u, path.v), late = tq_max(path.u, path.v);
  int32_t *out = paths.list;
  while (head[late] > early) { // as in tq_lca
    out = tq_copy_run(out, paths.label + head[late], late + 1 - head[late]);
    tq_node above = parent[head[late]];
    late = tq_max(early, above);
    early = tq_min(early, above);
  }
  early += !with_lca;
  return (int32_t)(tq_copy_run(out, paths.label + early, late + 1 - early) - paths.list);
}
