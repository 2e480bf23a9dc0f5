// Flips on a graph with one cycle (CodeChef QTREE), by heavy-light decomposition.
//
// Input: N, then N edges "u v weight" that make a connected graph with one cycle, of
// odd length; then Q, and Q operations on the path with the fewest edges from u to v.
// "f u v" negates its weights. "? u v" prints its maximum subarray: the largest sum
// of consecutive weights, or 0 for taking none.
//
// Without one edge of the cycle, the closing edge, the graph is a tree. Cut that into
// heavy paths, and give each a segment tree with lazy flips. Any path is then
// O(log N) segments of heavy paths, and perhaps the closing edge.
//
// Time O(N + Q log^2 N), memory O(N).
#include <stdbool.h>
#include <stdio.h>

enum { MAX_VERTICES = 100000 + 1, NONE = 0 }; // vertices count from 1
enum { MAX_SEGMENTS = 64 }; // three climbs of at most 17, and the closing edge

// ---- Summaries of consecutive weights

// Each of these may be empty, so no maximum is below 0 and no minimum above it.
typedef struct {
  int prefix, suffix, subarray;
} Sums;

// The minima are kept because a flip turns them into the maxima.
typedef struct {
  int sum; // at most 10^5 weights of at most 10^4
  Sums max, min;
} Summary;

static int max(int a, int b) { return a > b ? a : b; }
static int min(int a, int b) { return a < b ? a : b; }

static Summary single(int weight) {
  int high = max(weight, 0), low = min(weight, 0);
  return (Summary){weight, {high, high, high}, {low, low, low}};
}

static Summary join(Summary left, Summary right) {
  Summary both = {.sum = left.sum + right.sum};
  both.max.prefix = max(left.max.prefix, left.sum + right.max.prefix);
  both.max.suffix = max(left.max.suffix + right.sum, right.max.suffix);
  both.max.subarray = max(max(left.max.subarray, right.max.subarray),
                          left.max.suffix + right.max.prefix);
  both.min.prefix = min(left.min.prefix, left.sum + right.min.prefix);
  both.min.suffix = min(left.min.suffix + right.sum, right.min.suffix);
  both.min.subarray = min(min(left.min.subarray, right.min.subarray),
                          left.min.suffix + right.min.prefix);
  return both;
}

static Sums ends_swapped(Sums s) { return (Sums){s.suffix, s.prefix, s.subarray}; }
static Summary reversed(Summary s) {
  return (Summary){s.sum, ends_swapped(s.max), ends_swapped(s.min)};
}

static Sums negated(Sums s) { return (Sums){-s.prefix, -s.suffix, -s.subarray}; }
static Summary flipped(Summary s) {
  return (Summary){.sum = -s.sum, .max = negated(s.min), .min = negated(s.max)};
}

// ---- A segment tree with lazy flips

// Cell i summarises a `span` of positions, and cells 2i and 2i + 1 its halves. A
// pending flip is in the cell's own summary, but not in those below it. The order of
// flips does not matter, so it stays there and is applied to whatever comes up.
typedef struct {
  Summary summary;
  bool pending_flip;
} Cell;

typedef struct {
  int begin, end; // the positions from begin to end - 1
} Range;

static Range left_half(Range r) { return (Range){r.begin, (r.begin + r.end) / 2}; }
static Range right_half(Range r) { return (Range){(r.begin + r.end) / 2, r.end}; }
static bool disjoint(Range a, Range b) { return a.end <= b.begin || b.end <= a.begin; }
static bool inside(Range a, Range b) { return b.begin <= a.begin && a.end <= b.end; }

// NOLINTNEXTLINE(misc-no-recursion): it is only O(log N) calls deep.
static Summary read_range(const Cell *tree, int i, Range span, Range wanted) {
  if (disjoint(span, wanted)) return (Summary){0};
  if (inside(span, wanted)) return tree[i].summary;
  Summary below = join(read_range(tree, 2 * i, left_half(span), wanted),
                       read_range(tree, 2 * i + 1, right_half(span), wanted));
  return tree[i].pending_flip ? flipped(below) : below;
}

static void join_children(Cell *tree, int i) {
  int left = 2 * i, right = 2 * i + 1;
  Summary below = join(tree[left].summary, tree[right].summary);
  tree[i].summary = tree[i].pending_flip ? flipped(below) : below;
}

// NOLINTNEXTLINE(misc-no-recursion): likewise.
static void flip_range(Cell *tree, int i, Range span, Range wanted) {
  if (disjoint(span, wanted)) return;
  if (inside(span, wanted)) {
    tree[i].summary = flipped(tree[i].summary);
    tree[i].pending_flip = !tree[i].pending_flip;
    return;
  }
  flip_range(tree, 2 * i, left_half(span), wanted);
  flip_range(tree, 2 * i + 1, right_half(span), wanted);
  join_children(tree, i);
}

// ---- The graph, as a tree and a closing edge
typedef struct {
  int to, weight, next; // each edge is listed once from each end
} Edge;

static int vertex_count, edge_count, operation_count;
static Edge edges[2 * MAX_VERTICES];
static int first_edge[MAX_VERTICES];

static int root, far_end = NONE; // the ends of the closing edge
static int order[MAX_VERTICES];  // every parent is before its children
static int parent[MAX_VERTICES], depth[MAX_VERTICES];
static int weight_above[MAX_VERTICES]; // the root holds the closing edge's weight
static int cycle_depth[MAX_VERTICES];  // the depth of the nearest vertex of the cycle

static void add_edge(int from, int to, int weight) {
  edges[++edge_count] = (Edge){to, weight, first_edge[from]};
  first_edge[from] = edge_count;
}

// A breadth-first search from the root, which does not go from there to far_end.
static void root_tree(void) {
  for (int v = 1; v <= vertex_count; v++) depth[v] = -1;
  order[0] = root;
  parent[root] = NONE;
  depth[root] = 0;
  for (int i = 0, count = 1; i < count; i++) {
    int v = order[i];
    for (int e = first_edge[v]; e != NONE; e = edges[e].next) {
      int to = edges[e].to;
      if (v == root && to == far_end) {
        weight_above[root] = edges[e].weight;
      } else if (depth[to] < 0) {
        parent[to] = v;
        depth[to] = depth[v] + 1;
        weight_above[to] = edges[e].weight;
        order[count++] = to;
      }
    }
  }
}

// A search from anywhere uses all the edges but one, and that one is on the cycle.
static void choose_closing_edge(void) {
  root = 1;
  root_tree();
  for (int e = 1; e < edge_count; e += 2) {
    int u = edges[e].to, v = edges[e + 1].to;
    if (parent[u] == v || parent[v] == u) continue;
    root = u;
    far_end = v;
  }
}

// The cycle is the path from far_end up to the root.
static void find_cycle_depths(void) {
  static bool on_cycle[MAX_VERTICES];
  for (int v = far_end; v != NONE; v = parent[v]) on_cycle[v] = true;
  for (int i = 0; i < vertex_count; i++) {
    int v = order[i];
    cycle_depth[v] = on_cycle[v] ? depth[v] : cycle_depth[parent[v]];
  }
}

// ---- Heavy paths
static int heavy_child[MAX_VERTICES];
static int top[MAX_VERTICES], position[MAX_VERTICES]; // on the vertex's heavy path
static Cell *tree_of[MAX_VERTICES];                   // by top
static Range span_of[MAX_VERTICES];                   // by top: what cell 1 stands for

static void find_heavy_children(void) {
  static int size[MAX_VERTICES];
  for (int i = vertex_count - 1; i > 0; i--) {
    int v = order[i], above = parent[v];
    size[v]++;
    size[above] += size[v];
    if (size[v] > size[heavy_child[above]]) heavy_child[above] = v;
  }
}

// Numbers the heavy path that starts at `start`, and builds its segment tree.
static void build_heavy_path(int start) {
  static Cell cells[4 * MAX_VERTICES]; // all zero: the summary of no weights
  static int cells_used;
  int length = 0, leaves = 1;
  for (int v = start; v != NONE; v = heavy_child[v]) {
    top[v] = start;
    position[v] = length++;
  }
  while (leaves < length) leaves *= 2;
  span_of[start] = (Range){0, leaves};
  Cell *tree = tree_of[start] = &cells[cells_used];
  cells_used += 2 * leaves;
  for (int v = start; v != NONE; v = heavy_child[v])
    tree[leaves + position[v]].summary = single(weight_above[v]);
  for (int i = leaves - 1; i > 0; i--) join_children(tree, i);
}

// ---- A path, as segments of heavy paths in order from one end to the other
typedef struct {
  int top;
  Range range;
  bool upward;
} Segment;

static Segment segments[MAX_SEGMENTS];
static int segment_count;

static void add_segment(int path_top, int begin, int end, bool upward) {
  segments[segment_count++] = (Segment){path_top, {begin, end}, upward};
}

static void add_tree_path(int u, int v) {
  int climbed_from[MAX_SEGMENTS], climbs = 0; // v's side is met in reverse order
  while (top[u] != top[v]) {
    if (depth[top[u]] >= depth[top[v]]) {
      add_segment(top[u], 0, position[u] + 1, true);
      u = parent[top[u]];
    } else {
      climbed_from[climbs++] = v;
      v = parent[top[v]];
    }
  }
  // The higher of the two is the LCA. The edge above it is not on the path.
  if (depth[u] > depth[v]) add_segment(top[u], position[v] + 1, position[u] + 1, true);
  if (depth[u] < depth[v]) add_segment(top[u], position[u] + 1, position[v] + 1, false);
  while (climbs > 0) {
    int bottom = climbed_from[--climbs];
    add_segment(top[bottom], 0, position[bottom] + 1, false);
  }
}

static void split_path(int u, int v) {
  // The end that meets the cycle deeper goes first. Direction changes no answer.
  int from = cycle_depth[u] >= cycle_depth[v] ? u : v, to = from == u ? v : u;
  int in_tree = cycle_depth[from] - cycle_depth[to];
  int by_closing_edge = depth[far_end] + 1 - in_tree;
  segment_count = 0;
  if (in_tree < by_closing_edge) {
    add_tree_path(u, v);
  } else {
    add_tree_path(from, far_end);
    add_segment(root, 0, 1, false); // the closing edge
    add_tree_path(root, to);
  }
}

static void flip_path(void) {
  for (int i = 0; i < segment_count; i++) {
    Segment s = segments[i];
    flip_range(tree_of[s.top], 1, span_of[s.top], s.range);
  }
}

static int max_subarray_of_path(void) {
  Summary path = {0}; // of no weights
  for (int i = 0; i < segment_count; i++) {
    Segment s = segments[i];
    Summary next = read_range(tree_of[s.top], 1, span_of[s.top], s.range);
    if (s.upward) next = reversed(next);
    path = join(path, next);
  }
  return path.max.subarray;
}

int main(void) {
  if (scanf("%d", &vertex_count) != 1) return 1;
  for (int i = 0; i < vertex_count; i++) {
    int u, v, weight;
    if (scanf("%d %d %d", &u, &v, &weight) != 3) return 1;
    add_edge(u, v, weight);
    add_edge(v, u, weight);
  }
  choose_closing_edge();
  root_tree();
  find_cycle_depths();
  find_heavy_children();
  for (int v = 1; v <= vertex_count; v++)
    if (heavy_child[parent[v]] != v) build_heavy_path(v);

  if (scanf("%d", &operation_count) != 1) return 1;
  for (int i = 0; i < operation_count; i++) {
    char command;
    int u, v;
    if (scanf(" %c %d %d", &command, &u, &v) != 3) return 1;
    split_path(u, v);
    if (command == 'f') flip_path();
    else printf("%d\n", max_subarray_of_path());
  }
  return 0;
}
