// Each shape is a rule for the parent of vertex i.
#include "judge/generate/shapes.h"

static tq_vertex any_parent(tq_random *random, tq_vertex i, int32_t n) {
  (void)n;
  return tq_draw(random, i);
}

static tq_vertex chain_parent(tq_random *random, tq_vertex i, int32_t n) {
  (void)random, (void)n;
  return i - 1;
}

static tq_vertex deep_parent(tq_random *random, tq_vertex i, int32_t n) {
  (void)n;
  return i - 1 - tq_draw(random, tq_min(i, 8));
}

// Half the vertices form a spine, and the others hang from it at random.
static tq_vertex caterpillar_parent(tq_random *random, tq_vertex i, int32_t n) {
  int32_t spine = (n + 1) / 2;
  return i < spine ? i - 1 : tq_draw(random, spine);
}

static tq_vertex binary_parent(tq_random *random, tq_vertex i, int32_t n) {
  (void)random, (void)n;
  return (i - 1) / 2;
}

static tq_vertex star_parent(tq_random *random, tq_vertex i, int32_t n) {
  (void)random, (void)i, (void)n;
  return 0;
}

// About log n long legs.
static tq_vertex spider_parent(tq_random *random, tq_vertex i, int32_t n) {
  (void)random;
  return tq_max(0, i - tq_bit_width((uint64_t)n));
}

// A spine of sqrt n vertices, each with a tooth as long.
static tq_vertex comb_parent(tq_random *random, tq_vertex i, int32_t n) {
  (void)random;
  int32_t spine = tq_sqrt(n);
  return i < spine ? i - 1 : i - spine;
}

// Half the vertices form a handle, and the others hang from its end.
static tq_vertex broom_parent(tq_random *random, tq_vertex i, int32_t n) {
  (void)random;
  return tq_min(i - 1, (n - 1) / 2);
}

// The root has two legs, the first a little shorter. Climbing between them takes the longest, and
// a depth-first search jumps from the tip of one to the top of the other.
static tq_vertex two_legs_parent(tq_random *random, tq_vertex i, int32_t n) {
  (void)random;
  return i == n * 9 / 20 + 1 ? 0 : i - 1;
}

// A binary tree whose edges are paths of sqrt n / 4 vertices, so a path meets many long heavy
// paths.
static tq_vertex long_binary_parent(tq_random *random, tq_vertex i, int32_t n) {
  (void)random;
  int32_t length = tq_max(2, tq_sqrt(n) / 4), link = (i - 1) / length;
  return (i - 1) % length ? i - 1 : link / 2 * length;
}

enum { RING = 1 << TQ_RING, GRAPH = 1 << TQ_GRAPH, WITH_EDGES = 1 << TQ_TREE | RING | GRAPH };

const tq_shape tq_shapes[] = {
    {"random", WITH_EDGES | 1 << TQ_SEQUENCE, any_parent, TQ_ANY_CHORDS},
    {"chain", WITH_EDGES, chain_parent, TQ_SHORT_CHORDS},
    {"deep", WITH_EDGES, deep_parent, TQ_SHORT_CHORDS},
    {"caterpillar", WITH_EDGES, caterpillar_parent, TQ_SHORT_CHORDS},
    {"binary", WITH_EDGES, binary_parent, TQ_SHORT_CHORDS},
    {"star", WITH_EDGES, star_parent, TQ_SHORT_CHORDS},
    {"spider", WITH_EDGES, spider_parent, TQ_SHORT_CHORDS},
    {"comb", WITH_EDGES, comb_parent, TQ_SHORT_CHORDS},
    {"broom", WITH_EDGES, broom_parent, TQ_SHORT_CHORDS},
    {"two-legs", WITH_EDGES, two_legs_parent, TQ_SHORT_CHORDS},
    {"long-binary", WITH_EDGES, long_binary_parent, TQ_SHORT_CHORDS},
    {"triangle", RING, any_parent, TQ_SHORTEST_CYCLE},
    {"cycle", RING | GRAPH, chain_parent, TQ_LONGEST_CYCLE},
    {"empty", GRAPH, star_parent, TQ_NO_EDGES},
    {"forest", GRAPH, any_parent, TQ_CUT_EDGES},
    {"cactus", GRAPH, any_parent, TQ_CACTUS},
    {"dense", GRAPH, star_parent, TQ_DENSE_BLOCKS},
    {NULL, 0, NULL, TQ_SHORT_CHORDS},
};
