// What the algorithms for the nearest marked vertex share: the marks, and the loop over a batch.
#pragma once

#include "query/question.h"
#include "tree/lca_table.h"

// Farther than any node, even with a distance added.
enum { TQ_FAR = INT32_MAX / 2 };

typedef struct tq_marking tq_marking;

// An algorithm's index starts with this, as its `base`.
struct tq_marking {
  int32_t (*ask)(tq_marking *base, tq_node x); // TQ_FAR or more if nothing is marked
  void (*toggle)(tq_marking *base, tq_node x); // `marked` has the new state already
  const tq_lca_table *lca;
  bool *marked; // by node
};

// An index of `size` bytes, with nothing marked. The caller sets the calls. NULL on failure.
void *tq_marking_new(tq_arena *arena, size_t size, const tq_input *input);

// Ends a `build` by making the input's marks. Returns the index, or NULL if anything failed.
void *tq_mark_from_input(tq_arena *arena, tq_marking *base, const tq_input *input);

// The `answer` of every such algorithm.
bool tq_marking_answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers);

// Turns 0 at some nodes, and TQ_FAR or any true distance elsewhere, into each node's distance to
// the nearest of them. O(n).
void tq_spread_distances(const tq_tree *tree, int32_t *distance);

// O(1).
static inline int32_t tq_table_distance(const tq_lca_table *table, tq_node a, tq_node b) {
  return tq_nodes_on_path(table->tree, (tq_path){a, b}, tq_table_lca(table, a, b)) - 1;
}

// What the two algorithms with centroids keep alike.
typedef struct {
  const tq_node *above; // by node: its parent in the centroid tree
  int32_t *nearest;     // by centroid: the distance to the nearest mark in its part, or TQ_FAR
} tq_centroid_marks;

static inline int32_t tq_nearest_through_centroids(const tq_lca_table *table,
                                                   tq_centroid_marks centroids, tq_node x) {
  int32_t best = TQ_FAR;
  for (tq_node c = x; c != TQ_NONE; c = centroids.above[c])
    if (centroids.nearest[c] < best)
      best = tq_min(best, centroids.nearest[c] + tq_table_distance(table, x, c));
  return best;
}
