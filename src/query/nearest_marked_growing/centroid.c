// The nearest marked vertex, where marks stay, by centroid decomposition. O(log n) an operation.
//
// The path from x to any node passes a centroid above x in the centroid tree. So each centroid
// keeps its distance to the nearest mark in its part, which a new mark can only lower. A query
// tries the O(log n) centroids above it. A route through the wrong one doubles back, but is only
// ever too long, so it does no harm.
#include "query/nearest_marked/marking.h"
#include "tree/centroid_tree.h"

typedef struct {
  tq_marking base;
  tq_centroid_marks centroids;
} Index;

static int32_t ask(tq_marking *base, tq_node x) {
  return tq_nearest_through_centroids(base->lca, ((Index *)base)->centroids, x);
}

static void mark(tq_marking *base, tq_node x) {
  tq_centroid_marks centroids = ((Index *)base)->centroids;
  for (tq_node c = x; c != TQ_NONE; c = centroids.above[c])
    centroids.nearest[c] = tq_min(centroids.nearest[c], tq_table_distance(base->lca, x, c));
}

static void *build(tq_arena *arena, const tq_input *input) {
  Index *index = tq_marking_new(arena, sizeof *index, input);
  if (!index) return NULL;
  index->base.ask = ask;
  index->base.toggle = mark;
  index->centroids.above = tq_centroid_tree_build(arena, input->tree).parent;
  index->centroids.nearest = tq_new_filled(arena, input->tree->count, TQ_FAR);
  return tq_mark_from_input(arena, &index->base, input);
}

const tq_algorithm tq_nearest_marked_growing_centroid = {
    .id = "centroid",
    .complexity = "O((n + q) log n)",
    .idea = "Each centroid keeps its distance to the nearest mark in its part, and a query tries "
            "those above it.",
    .file = __FILE__,
    .build = build,
    .answer = tq_marking_answer,
};
