#include "tree/peeling.h"

#include "base/look_up.h"

#include <string.h>

// Vertices are visited in no useful order, and on a long path each step waits for the one before.
// So a vertex has one word: the sum of its neighbours, wrapping round, and below that its degree.
// A degree that would not fit puts some of itself by, and takes it back when it is running low.
// So a degree of 0 or 1 in the word is always the true one.
enum { DEGREE_BITS = 9, FULL = (1 << DEGREE_BITS) - 1, PUT_BY = 256, RUNNING_LOW = 128 };
_Static_assert(TQ_MOST_ITEMS <= 1 << (32 - DEGREE_BITS), "a vertex fits above a degree");

typedef struct {
  uint32_t *word;  // by vertex
  int32_t *put_by; // by vertex
} Links;

enum { WAVE = 256 };

static inline uint32_t link_to(tq_vertex v) { return (uint32_t)v << DEGREE_BITS | 1; }
static inline uint32_t degree_in(uint32_t word) { return word & FULL; }
static inline tq_vertex neighbour_in(uint32_t word) { return (tq_vertex)(word >> DEGREE_BITS); }

static inline void add_link(Links links, tq_vertex from, tq_vertex to) {
  if (degree_in(links.word[from] += link_to(to)) != FULL) return;
  links.word[from] -= PUT_BY;
  links.put_by[from] += PUT_BY;
}

// Returns the word that is left.
static inline uint32_t remove_link(Links links, tq_vertex from, tq_vertex to) {
  uint32_t left = links.word[from] -= link_to(to);
  if (degree_in(left) != RUNNING_LOW || links.put_by[from] == 0) return left;
  links.put_by[from] -= PUT_BY;
  return links.word[from] += PUT_BY;
}

TQ_HOT void link_neighbours(Links links, const tq_edge *edges, int32_t count) {
  for (int32_t i = 0; i < count; i++) {
    tq_edge edge = edges[i];
    add_link(links, edge.u, edge.v);
    add_link(links, edge.v, edge.u);
  }
}

// Appends the vertex to the order if it is a leaf, with its parent as a vertex.
static inline int32_t queue_if_leaf(tq_children_first order, int32_t queued, tq_vertex v,
                                    uint32_t word) {
  order.vertex[queued] = v;
  order.parent[queued] = neighbour_in(word);
  return queued + (degree_in(word) == 1);
}

// A wave of leaves is taken off first, and only then are their parents queued (base/look_up.h).
TQ_HOT bool peel_leaves(Links links, int32_t count, tq_children_first order) {
  int32_t queued = 0;
  for (tq_vertex v = 0; v < count; v++) queued = queue_if_leaf(order, queued, v, links.word[v]);
  for (int32_t peeled = 0; peeled < queued;) {
    uint32_t left[WAVE];
    int32_t wave = tq_min(WAVE, queued - peeled);
    for (int32_t i = 0; i < wave; i++)
      left[i] = remove_link(links, order.parent[peeled + i], order.vertex[peeled + i]);
    for (int32_t i = 0; i < wave; i++, peeled++) {
      if (degree_in(left[i]) == 0) return false; // the last of a part that does not reach the root
      queued = queue_if_leaf(order, queued, order.parent[peeled], left[i]);
    }
  }
  return queued == count - 1;
}

TQ_HOT void find_parents_places(tq_children_first order, int32_t count, int32_t *place_of) {
  for (int32_t i = 0; i < count; i++) place_of[order.vertex[i]] = i;
  tq_look_up_each(place_of, order.parent, order.parent, count - 1);
}

bool tq_peel_tree(const tq_graph *graph, tq_vertex root, tq_children_first order, int32_t *spare,
                  int32_t *more_spare) {
  int32_t count = graph->vertex_count;
  Links links = {memset(spare, 0, (size_t)count * sizeof *spare),
                 memset(more_spare, 0, (size_t)count * sizeof *more_spare)};
  links.word[root] = 2; // so that it never looks like a leaf
  link_neighbours(links, graph->edges, graph->edge_count);
  if (!peel_leaves(links, count, order)) return false;
  order.vertex[count - 1] = root;
  find_parents_places(order, count, spare);
  return true;
}
