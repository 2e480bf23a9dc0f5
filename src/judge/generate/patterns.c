// Each pattern is built to defeat one wrong idea.
#include "judge/generate/patterns.h"

#include "base/sort.h"

enum { FAVOURITES = 4, ONE_LONG_IN = 50, MOST_SHORT_STEPS = 8 };

struct tq_landmarks {
  tq_shaped_tree tree;
  const tq_keyed *by_distance[2]; // the vertices, nearest first, from each end of a longest path
  tq_vertex before_jump;          // from here to the next vertex is the longest way back up
  tq_edge favourites[FAVOURITES];
};

static const tq_keyed *sort_by_distance(tq_arena *arena, tq_shaped_tree tree, tq_vertex from) {
  tq_keyed *vertices = tq_new_zeroed(arena, tq_keyed, tree.count);
  if (!vertices) return NULL;
  // The ancestors of `from` come first. The way to any other vertex leads through its parent.
  vertices[0].key = (uint32_t)tree.depth[from];
  for (tq_vertex v = from; v != 0; v = tree.parent[v])
    vertices[v] = (tq_keyed){(uint32_t)(tree.depth[from] - tree.depth[v]), v};
  for (tq_vertex v = 1; v < tree.count; v++)
    if (vertices[v].index != v) vertices[v] = (tq_keyed){vertices[tree.parent[v]].key + 1, v};
  return tq_sort(arena, vertices, tree.count, tq_bit_width((uint64_t)tree.count)) ? vertices : NULL;
}

// Long paths, for whatever visits every vertex of one: each end is among the eighth of the
// vertices that are farthest from the other side.
static tq_edge far_ends(const tq_landmarks *landmarks, tq_random *random, int32_t i) {
  (void)i;
  int32_t n = landmarks->tree.count, side = tq_draw(random, 2);
  tq_vertex u = landmarks->by_distance[side][n - 1 - tq_draw(random, n / 8 + 1)].index;
  return (tq_edge){u, landmarks->by_distance[!side][n - 1 - tq_draw(random, n / 8 + 1)].index};
}

// For an order that takes neighbours in a preorder to be close in the tree.
static tq_edge alternating(const tq_landmarks *landmarks, tq_random *random, int32_t i) {
  int32_t n = landmarks->tree.count;
  return (tq_edge){(landmarks->before_jump + i % 2) % n, tq_draw(random, n)};
}

static tq_vertex close_to(const tq_landmarks *landmarks, tq_random *random, tq_vertex centre) {
  int32_t n = landmarks->tree.count, width = tq_sqrt(n) + 1;
  return tq_min(tq_max(centre - width / 2, 0), n - width) + tq_draw(random, width);
}

// For an order whose blocks are too coarse: each end is one of about sqrt n vertices.
static tq_edge clustered(const tq_landmarks *landmarks, tq_random *random, int32_t i) {
  (void)i;
  tq_vertex u = close_to(landmarks, random, landmarks->favourites[0].u);
  return (tq_edge){u, close_to(landmarks, random, landmarks->favourites[0].v)};
}

// For a sort that cannot bear equal keys: a few long paths, again and again.
static tq_edge repeated(const tq_landmarks *landmarks, tq_random *random, int32_t i) {
  (void)i;
  return landmarks->favourites[tq_draw(random, FAVOURITES)];
}

// For a choice that goes by a sample: a few long paths among many short ones.
static tq_edge rare_long(const tq_landmarks *landmarks, tq_random *random, int32_t i) {
  if (i % ONE_LONG_IN == ONE_LONG_IN - 1) return far_ends(landmarks, random, i);
  tq_vertex u = tq_draw(random, landmarks->tree.count), v = u;
  for (int32_t steps = tq_draw(random, MOST_SHORT_STEPS); steps > 0; steps--)
    v = landmarks->tree.parent[v];
  return (tq_edge){u, v};
}

const tq_pattern tq_patterns[] = {
    {"uniform", NULL},
    {"far-ends", far_ends},
    {"alternating", alternating},
    {"clustered", clustered},
    {"repeated", repeated},
    {"rare-long", rare_long},
    {NULL, NULL},
};

bool tq_pattern_suits(const tq_pattern *pattern, const tq_problem *problem) {
  return !pattern->ends || (problem->commands[0].keyword && problem->question->asks != TQ_BALLS);
}

// Where depths never fall, it is the jump from the last vertex back to the root.
static tq_vertex before_longest_jump(tq_shaped_tree tree) {
  tq_vertex before = tree.count - 1;
  int32_t longest = 0;
  for (tq_vertex v = 0; v + 1 < tree.count; v++)
    if (tree.depth[v] - tree.depth[v + 1] > longest) {
      longest = tree.depth[v] - tree.depth[v + 1];
      before = v;
    }
  return before;
}

tq_landmarks *tq_find_landmarks(tq_arena *arena, tq_shaped_tree tree, tq_random *random) {
  // The vertex farthest from any other ends a longest path.
  const tq_keyed *from_root = sort_by_distance(arena, tree, 0);
  tq_landmarks *landmarks = tq_new(arena, tq_landmarks, 1);
  if (!from_root || !landmarks) return NULL;
  *landmarks = (tq_landmarks){tree, .before_jump = before_longest_jump(tree)};
  const tq_keyed *latest = from_root;
  for (int32_t side = 0; side < 2; side++) {
    latest = sort_by_distance(arena, tree, latest[tree.count - 1].index);
    if (!latest) return NULL;
    landmarks->by_distance[side] = latest;
  }
  for (int32_t i = 0; i < FAVOURITES; i++)
    landmarks->favourites[i] = far_ends(landmarks, random, i);
  return landmarks;
}
