// Lowest common ancestor (Library Checker, "lca"), by binary lifting.
//
// Input: N and Q, the parents of the vertices 1 to N - 1, and Q queries "u v". The
// root is 0. For each query, print the deepest vertex that is an ancestor of both.
//
// The Euler tour tells in O(1) whether one vertex is an ancestor of another. A table
// holds each vertex's ancestors 1, 2, 4 ... edges up. From v, take every jump, longest
// first, that does not land on an ancestor of u. That ends just below the answer.
//
// Time O((N + Q) log N), memory O(N log N).
#include <stdbool.h>
#include <stdio.h>

enum { MAX_VERTICES = 500000, ROOT = 0, NONE = -1 };
enum { LEVELS = 19 }; // 2^LEVELS is more than any depth

static int vertex_count, query_count;
static int parent[MAX_VERTICES];
static int first_child[MAX_VERTICES], next_sibling[MAX_VERTICES];

// The two positions of each vertex in the Euler tour.
static int time_in[MAX_VERTICES], time_out[MAX_VERTICES];

// ancestor[k][v] is 2^k edges above v, or the root if v is not that deep.
static int ancestor[LEVELS][MAX_VERTICES];

static bool read_tree(void) {
  if (scanf("%d %d", &vertex_count, &query_count) != 2) return false;
  for (int v = 0; v < vertex_count; v++) first_child[v] = NONE;
  parent[ROOT] = ROOT;
  for (int v = 1; v < vertex_count; v++) {
    if (scanf("%d", &parent[v]) != 1) return false;
    next_sibling[v] = first_child[parent[v]];
    first_child[parent[v]] = v;
  }
  return true;
}

// A depth-first search with a stack of its own: recursion would overflow on a chain.
static void make_euler_tour(void) {
  static int stack[MAX_VERTICES];      // the path from the root to the current vertex
  static int next_child[MAX_VERTICES]; // by vertex: the first child not yet entered
  for (int v = 0; v < vertex_count; v++) next_child[v] = first_child[v];

  int height = 0, time = 0;
  stack[height++] = ROOT;
  time_in[ROOT] = time++;
  while (height > 0) {
    int v = stack[height - 1];
    int child = next_child[v];
    if (child == NONE) {
      time_out[v] = time++;
      height--;
    } else {
      next_child[v] = next_sibling[child];
      time_in[child] = time++;
      stack[height++] = child;
    }
  }
}

// A vertex counts as its own ancestor.
static bool is_ancestor(int upper, int lower) {
  return time_in[upper] <= time_in[lower] && time_out[lower] <= time_out[upper];
}

static void fill_ancestor_table(void) {
  for (int v = 0; v < vertex_count; v++) ancestor[0][v] = parent[v];
  for (int k = 1; k < LEVELS; k++) {
    for (int v = 0; v < vertex_count; v++) {
      int halfway = ancestor[k - 1][v];
      ancestor[k][v] = ancestor[k - 1][halfway];
    }
  }
}

static int lowest_common_ancestor(int u, int v) {
  // With u entered first, v cannot be above u.
  if (time_in[u] > time_in[v]) {
    int first = v;
    v = u;
    u = first;
  }
  if (is_ancestor(u, v)) return u;
  for (int k = LEVELS - 1; k >= 0; k--) {
    int landing = ancestor[k][v];
    if (!is_ancestor(landing, u)) v = landing;
  }
  return parent[v];
}

int main(void) {
  if (!read_tree()) return 1;
  make_euler_tour();
  fill_ancestor_table();
  for (int i = 0; i < query_count; i++) {
    int u, v;
    if (scanf("%d %d", &u, &v) != 2) return 1;
    printf("%d\n", lowest_common_ancestor(u, v));
  }
  return 0;
}
