// SPOJ COT2: how many different colours are on the path from u to v in a tree?
//
// Mo's algorithm on the Euler tour. The tour lists each vertex twice: where a
// depth-first search enters it and where it leaves it. A path is the set of vertices
// that one window on the tour holds exactly once, plus perhaps its lowest common
// ancestor (LCA). We slide one window from query to query and keep a count for each
// colour in the set. Sorting the queries keeps the slides short.
//
// Time O(n sqrt q + (n + q) log(n + q)) and memory O(n log n + q), for n vertices and
// q queries.
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { MAX_VERTICES = 40000, MAX_QUERIES = 100000, LEVELS = 16 };
enum { ROOT = 1, NO_VERTEX = 0 };

typedef struct {
  int index;       // in the input
  int left, right; // its window on the tour, both ends included
  int missing_lca; // the LCA if the window leaves it out, or else NO_VERTEX
} Query;

static int vertex_count, query_count, block_size;
static long long colour[MAX_VERTICES + 1];
static Query queries[MAX_QUERIES];
static int answer[MAX_QUERIES];

// The neighbours of a vertex are a linked list of edges. Edge 0 ends a list.
static int first_edge[MAX_VERTICES + 1], next_edge[2 * MAX_VERTICES];
static int edge_target[2 * MAX_VERTICES], edge_count;

// Positions in the tour count from 1. ancestor[k][v] is 2^k edges above v, or the root.
static int tour[2 * MAX_VERTICES + 1], tour_length;
static int time_in[MAX_VERTICES + 1], time_out[MAX_VERTICES + 1];
static int parent[MAX_VERTICES + 1], ancestor[LEVELS][MAX_VERTICES + 1];

// The set: the vertices that the window holds exactly once.
static bool in_set[MAX_VERTICES + 1];
static int count[MAX_VERTICES]; // by colour
static int distinct;            // how many counts are above 0

static void add_edge(int from, int to) {
  edge_target[++edge_count] = to;
  next_edge[edge_count] = first_edge[from];
  first_edge[from] = edge_count;
}

static int append_to_tour(int v) {
  tour[++tour_length] = v;
  return tour_length;
}

// A depth-first search with a stack of its own: recursion would overflow on a chain.
static void make_euler_tour(void) {
  static int stack[MAX_VERTICES]; // the path from the root to the current vertex
  int height = 0;
  stack[height++] = parent[ROOT] = ROOT;
  time_in[ROOT] = append_to_tour(ROOT);
  while (height > 0) {
    int v = stack[height - 1], edge = first_edge[v];
    if (edge == 0) {
      time_out[v] = append_to_tour(v);
      height--;
      continue;
    }
    first_edge[v] = next_edge[edge]; // each edge is tried once
    int child = edge_target[edge];
    if (child == parent[v]) continue;
    parent[child] = v;
    time_in[child] = append_to_tour(child);
    stack[height++] = child;
  }
}

static void fill_ancestor_table(void) {
  for (int v = 1; v <= vertex_count; v++) ancestor[0][v] = parent[v];
  for (int k = 1; k < LEVELS; k++)
    for (int v = 1; v <= vertex_count; v++)
      ancestor[k][v] = ancestor[k - 1][ancestor[k - 1][v]];
}

// A vertex counts as its own ancestor.
static bool is_ancestor(int upper, int lower) {
  return time_in[upper] <= time_in[lower] && time_out[lower] <= time_out[upper];
}

// Binary lifting: u takes every jump that does not land on an ancestor of v.
static int lowest_common_ancestor(int u, int v) {
  if (is_ancestor(u, v)) return u;
  for (int k = LEVELS - 1; k >= 0; k--)
    if (!is_ancestor(ancestor[k][u], v)) u = ancestor[k][u];
  return parent[u];
}

static int compare_colours(const void *a, const void *b) {
  long long x = *(const long long *)a, y = *(const long long *)b;
  return (x > y) - (x < y);
}

// Replaces each colour by its first place in sorted order, which can index an array.
static void compress_colours(void) {
  static long long sorted[MAX_VERTICES];
  for (int v = 1; v <= vertex_count; v++) sorted[v - 1] = colour[v];
  qsort(sorted, (size_t)vertex_count, sizeof *sorted, compare_colours);
  for (int v = 1; v <= vertex_count; v++) {
    int low = 0, high = vertex_count - 1;
    while (low < high) {
      int middle = (low + high) / 2;
      if (sorted[middle] < colour[v]) low = middle + 1;
      else high = middle;
    }
    colour[v] = low;
  }
}

// The window of the path between a and b. The search enters u before v.
static Query make_query(int index, int a, int b) {
  int u = time_in[a] < time_in[b] ? a : b, v = u == a ? b : a;
  int lca = lowest_common_ancestor(u, v);
  if (lca == u) return (Query){index, time_in[u], time_in[v], NO_VERTEX};
  return (Query){index, time_out[u], time_in[v], lca};
}

// By the block of the left end, then by the right end: up and down in turn.
static int compare_queries(const void *a, const void *b) {
  const Query *x = a, *y = b;
  int x_block = (x->left - 1) / block_size, y_block = (y->left - 1) / block_size;
  if (x_block != y_block) return x_block - y_block;
  return x_block % 2 == 0 ? x->right - y->right : y->right - x->right;
}

// About sqrt q blocks make the left and the right end travel equally far.
static void sort_queries(void) {
  int block_count = 1;
  while (block_count * block_count <= query_count) block_count++;
  block_size = (tour_length + 1) / block_count + 1;
  qsort(queries, (size_t)query_count, sizeof *queries, compare_queries);
}

static void add_vertex(int v) {
  if (count[colour[v]] == 0) distinct++;
  count[colour[v]]++;
}

static void remove_vertex(int v) {
  count[colour[v]]--;
  if (count[colour[v]] == 0) distinct--;
}

static void toggle(int v) {
  if (in_set[v]) remove_vertex(v);
  else add_vertex(v);
  in_set[v] = !in_set[v];
}

static void answer_queries(void) {
  int left = queries[0].left, right = left - 1; // the window starts empty
  for (int i = 0; i < query_count; i++) {
    Query query = queries[i];
    while (right < query.right) toggle(tour[++right]);
    while (left > query.left) toggle(tour[--left]);
    while (left < query.left) toggle(tour[left++]);
    while (right > query.right) toggle(tour[right--]);
    if (query.missing_lca != NO_VERTEX) toggle(query.missing_lca); // add it
    answer[query.index] = distinct;
    if (query.missing_lca != NO_VERTEX) toggle(query.missing_lca); // remove it
  }
}

static long long read_integer(void) {
  long long value;
  if (scanf("%lld", &value) != 1) exit(EXIT_FAILURE);
  return value;
}

int main(void) {
  vertex_count = (int)read_integer();
  query_count = (int)read_integer();
  for (int v = 1; v <= vertex_count; v++) colour[v] = read_integer();
  for (int i = 1; i < vertex_count; i++) {
    int u = (int)read_integer(), v = (int)read_integer();
    add_edge(u, v);
    add_edge(v, u);
  }
  compress_colours();
  make_euler_tour();
  fill_ancestor_table();
  for (int i = 0; i < query_count; i++) {
    int u = (int)read_integer(), v = (int)read_integer();
    queries[i] = make_query(i, u, v);
  }
  sort_queries();
  answer_queries();
  for (int i = 0; i < query_count; i++) printf("%d\n", answer[i]);
  return 0;
}
