// The nearest marked vertex, as marks come and go, by centroid decomposition. O(log^2 n) an
// operation.
//
// The path from x to any node passes a centroid above x in the centroid tree. So each centroid
// knows the nearest mark in its part, and a query tries the O(log n) centroids above it. A route
// through the wrong centroid doubles back, but is only ever too long, so it does no harm.
//
// When a mark goes, the next nearest must be found. A heap for each centroid would do. But
// distances are small, so each centroid counts its marks by distance, and a bit tree finds the
// first count that is not 0.
#include "base/bit_tree.h"
#include "query/nearest_marked/marking.h"
#include "tree/centroid_tree.h"

typedef struct {
  tq_marking base;
  tq_centroid_marks centroids;
  int32_t *first_slot;  // by centroid: it has a slot for each distance, up to the next one's first
  int32_t *marks_in;    // by slot
  tq_bit_tree occupied; // the slots with marks
} Index;

static int32_t ask(tq_marking *base, tq_node x) {
  return tq_nearest_through_centroids(base->lca, ((Index *)base)->centroids, x);
}

static void toggle(tq_marking *base, tq_node x) {
  Index *index = (Index *)base;
  int32_t *nearest = index->centroids.nearest;
  for (tq_node c = x; c != TQ_NONE; c = index->centroids.above[c]) {
    int32_t distance = tq_table_distance(base->lca, x, c), slot = index->first_slot[c] + distance;
    TQ_ASSERT(slot < index->first_slot[c + 1]);
    if (base->marked[x]) {
      if (index->marks_in[slot]++ == 0) tq_bit_tree_insert(&index->occupied, slot);
      nearest[c] = tq_min(nearest[c], distance);
    } else if (--index->marks_in[slot] == 0) {
      tq_bit_tree_erase(&index->occupied, slot);
      if (distance > nearest[c]) continue;
      int32_t next = tq_next_member(&index->occupied, slot);
      bool is_own = next != TQ_NONE && next < index->first_slot[c + 1];
      nearest[c] = is_own ? next - index->first_slot[c] : TQ_FAR;
    }
  }
}

static void *build(tq_arena *arena, const tq_input *input) {
  int32_t n = input->tree->count;
  Index *index = tq_marking_new(arena, sizeof *index, input);
  tq_centroid_tree centroids = tq_centroid_tree_build(arena, input->tree);
  int32_t *first_slot = tq_new_zeroed(arena, int32_t, n + 1);
  if (!index || !first_slot) return NULL;
  // No node of a part is farther from its centroid than half the part's size.
  for (tq_node c = 0; c < n; c++) first_slot[c + 1] = first_slot[c] + centroids.size[c] / 2 + 1;
  index->base.ask = ask;
  index->base.toggle = toggle;
  index->centroids.above = centroids.parent;
  index->centroids.nearest = tq_new_filled(arena, n, TQ_FAR);
  index->first_slot = first_slot;
  index->marks_in = tq_new_zeroed(arena, int32_t, first_slot[n]);
  index->occupied = tq_bit_tree_new(arena, first_slot[n]);
  return tq_mark_from_input(arena, &index->base, input);
}

const tq_algorithm tq_nearest_marked_centroid = {
    .id = "centroid",
    .complexity = "O(n log n + q log² n)",
    .idea = "Each centroid counts the marks in its part by distance, and a query tries the "
            "centroids above it.",
    .file = __FILE__,
    .build = build,
    .answer = tq_marking_answer,
};
