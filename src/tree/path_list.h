// Lists the labels on a path, in no particular order, by copying whole segments of its heavy paths.
#pragma once

#include "base/simd.h"
#include "tree/heavy_paths.h"

// Segments are copied this many labels at a time, overshooting. Most are shorter, so the loop that
// copies them hardly ever mispredicts.
enum { TQ_COPY_STEP = 8 };

typedef struct {
  const tq_tree *tree;
  tq_exit *exit;  // by node
  int32_t *label; // by node
  int32_t *list;  // the latest path's labels
} tq_path_list;

// Test tq_failed afterwards.
tq_path_list tq_path_list_new(tq_arena *arena, const tq_tree *tree, const int32_t *label);

// Returns the end of the copy.
static inline int32_t *tq_copy_segment(int32_t *out, const int32_t *labels, int32_t count) {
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
  tq_node early = tq_min(path.u, path.v), late = tq_max(path.u, path.v);
  int32_t *out = paths.list;
  // Each end climbs until its heavy path starts no later than the other end, as in tq_lca.
  for (tq_exit way; (way = paths.exit[late]).head > early; late = way.above)
    out = tq_copy_segment(out, paths.label + way.head, late + 1 - way.head);
  for (tq_exit way; (way = paths.exit[early]).head > late; early = way.above)
    out = tq_copy_segment(out, paths.label + way.head, early + 1 - way.head);
  tq_node top = tq_min(early, late) + !with_lca;
  return (int32_t)(tq_copy_segment(out, paths.label + top, tq_max(early, late) + 1 - top) -
                   paths.list);
}
