// Union of balls (CodeChef BTREE). A ball is the vertices of a tree within r edges of
// a centre. Each query gives k balls: how many vertices lie in at least one of them?
//
// Centroid decomposition counts the vertices of one ball. For several, build the
// virtual tree of the centres, and give each of its vertices the largest radius that
// adds nothing to the union. The answer is then the sum of their balls, minus the
// overlap of the two balls on each virtual edge. Such an overlap is a ball too.
//
// Time O((n + k) log n) and memory O(n log n), for n vertices and k balls in all.
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

enum { MAX_VERTICES = 50001, LEVELS = 16 }; // 2^LEVELS > n

static int min(int a, int b) { return a < b ? a : b; }
static int max(int a, int b) { return a > b ? a : b; }

// Vertices are 1 to n. Each has a linked list of arcs, which ends with 0.
static int vertex_count, arc_count;
static int first_arc[MAX_VERTICES], next_arc[2 * MAX_VERTICES];
static int target[2 * MAX_VERTICES];

static void add_arc(int from, int to) {
  target[++arc_count] = to;
  next_arc[arc_count] = first_arc[from];
  first_arc[from] = arc_count;
}

// A depth-first search that keeps away from the removed vertices. It lists the
// component of `start` in preorder, and returns its size.
static bool removed[MAX_VERTICES];
static int order[MAX_VERTICES], came_from[MAX_VERTICES], from_start[MAX_VERTICES];

static int search(int start) {
  static int stack[MAX_VERTICES];
  int height = 0, size = 0;
  stack[height++] = start;
  came_from[start] = from_start[start] = 0;
  while (height > 0) {
    int vertex = order[size++] = stack[--height];
    for (int arc = first_arc[vertex]; arc; arc = next_arc[arc]) {
      int next = target[arc];
      if (removed[next] || next == came_from[vertex]) continue;
      came_from[next] = vertex;
      from_start[next] = from_start[vertex] + 1;
      stack[height++] = next;
    }
  }
  return size;
}

// Binary lifting from the root 1: up[j][v] is 2^j edges above v, or 0.
static int depth[MAX_VERTICES], position[MAX_VERTICES], up[LEVELS][MAX_VERTICES];

static void root_tree(void) {
  search(1);
  for (int i = 0; i < vertex_count; i++) {
    int vertex = order[i];
    position[vertex] = i;
    depth[vertex] = from_start[vertex];
    up[0][vertex] = came_from[vertex];
    for (int j = 1; j < LEVELS; j++) up[j][vertex] = up[j - 1][up[j - 1][vertex]];
  }
}

static int ancestor(int vertex, int edges) {
  for (int j = 0; j < LEVELS; j++)
    if (edges >> j & 1) vertex = up[j][vertex];
  return vertex;
}

static int lca(int u, int v) {
  if (depth[u] > depth[v]) u = ancestor(u, depth[u] - depth[v]);
  else v = ancestor(v, depth[v] - depth[u]);
  if (u == v) return u;
  for (int j = LEVELS - 1; j >= 0; j--)
    if (up[j][u] != up[j][v]) {
      u = up[j][u];
      v = up[j][v];
    }
  return up[0][u];
}

// A distance table: within[d] vertices of a component are at most d edges away from
// some vertex. No distance is greater than the component's size.
typedef struct {
  int *within, size;
} Table;

// For the component that `search` has just listed.
static Table make_table(int size, const int *distance) {
  static int pool[2 * (LEVELS + 1) * MAX_VERTICES], used;
  Table table = {pool + used, size};
  used += size + 1;
  for (int i = 0; i < size; i++) table.within[distance[order[i]]]++;
  for (int d = 1; d <= size; d++) table.within[d] += table.within[d - 1];
  return table;
}

static int look_up(Table table, int radius) {
  return radius < 0 ? 0 : table.within[min(radius, table.size)];
}

// The vertex whose removal leaves no component with more than half of the vertices:
// the last one in preorder whose subtree has more than half.
static int find_centroid(int start) {
  static int subtree[MAX_VERTICES];
  int size = search(start);
  for (int i = 0; i < size; i++) subtree[order[i]] = 1;
  for (int i = size - 1; i > 0; i--) {
    int vertex = order[i];
    if (2 * subtree[vertex] > size) return vertex;
    subtree[came_from[vertex]] += subtree[vertex];
  }
  return start;
}

// By centroid. The one above it is the one whose removal made its component. Both
// tables count that component: from the centroid itself, and from the one above.
static int level_of[MAX_VERTICES], centroid_above[MAX_VERTICES];
static Table own_table[MAX_VERTICES], second_table[MAX_VERTICES];
static int to_centroid[LEVELS][MAX_VERTICES]; // edges from a vertex, at each level

static void remove_centroid(int centroid) {
  int size = search(centroid), level = level_of[centroid];
  for (int i = 1; i < size; i++) { // the rest go on to the next level
    int vertex = order[i];
    to_centroid[level][vertex] = from_start[vertex];
    level_of[vertex] = level + 1;
    centroid_above[vertex] = centroid;
  }
  own_table[centroid] = make_table(size, to_centroid[level]);
  if (level > 0) second_table[centroid] = make_table(size, to_centroid[level - 1]);
  removed[centroid] = true;
}

static void decompose(void) {
  for (int vertex = 1; vertex <= vertex_count; vertex++)
    while (!removed[vertex]) remove_centroid(find_centroid(vertex));
}

// A vertex that an earlier level removed is in no component of this one.
static int distance_at(int level, int vertex) {
  return level <= level_of[vertex] ? to_centroid[level][vertex] : vertex_count;
}

// The vertices within `radius` of a or of b, which are equal or neighbours.
static int ball_size(int a, int b, int radius) {
  int inner = level_of[a] > level_of[b] ? a : b;
  int size = look_up(own_table[inner], radius);
  for (int level = level_of[inner] - 1; level >= 0; level--) {
    int outer = centroid_above[inner];
    int remaining = radius - min(distance_at(level, a), distance_at(level, b));
    // The inner component has been counted already, by paths that are no longer.
    size +=
        look_up(own_table[outer], remaining) - look_up(second_table[inner], remaining);
    inner = outer;
  }
  return size;
}

// One query's virtual tree. The other arrays are by vertex. Radius -1 is an empty ball.
static int chosen[MAX_VERTICES], chosen_count;
static bool is_chosen[MAX_VERTICES];
static int radius_of[MAX_VERTICES], virtual_parent[MAX_VERTICES], length[MAX_VERTICES];

static void choose(int vertex, int radius) {
  if (!is_chosen[vertex]) {
    is_chosen[vertex] = true;
    chosen[chosen_count++] = vertex;
    radius_of[vertex] = -1;
  }
  radius_of[vertex] = max(radius_of[vertex], radius);
}

static int by_position(const void *a, const void *b) {
  return position[*(const int *)a] - position[*(const int *)b];
}

static void sort_chosen(void) {
  qsort(chosen, (size_t)chosen_count, sizeof chosen[0], by_position);
}

// The LCAs of neighbours in preorder are the LCAs of all pairs.
static void add_lcas(void) {
  int centre_count = chosen_count;
  sort_chosen();
  for (int i = 1; i < centre_count; i++) choose(lca(chosen[i - 1], chosen[i]), -1);
}

// Afterwards chosen[0] is the root, and parents come before their children.
static void link_virtual_tree(void) {
  sort_chosen();
  for (int i = 1; i < chosen_count; i++) {
    int vertex = chosen[i];
    virtual_parent[vertex] = lca(chosen[i - 1], vertex);
    length[vertex] = depth[vertex] - depth[virtual_parent[vertex]];
  }
}

// A ball of radius r contains the ball of radius r - d around a vertex d edges away.
static void spread_up(void) {
  for (int i = chosen_count - 1; i > 0; i--) {
    int lower = chosen[i], upper = virtual_parent[lower];
    radius_of[upper] = max(radius_of[upper], radius_of[lower] - length[lower]);
  }
}

static void spread_down(void) {
  for (int i = 1; i < chosen_count; i++) {
    int lower = chosen[i], upper = virtual_parent[lower];
    radius_of[lower] = max(radius_of[lower], radius_of[upper] - length[lower]);
  }
}

// The overlap's centre is the point where both balls have the same radius left. That
// is a vertex, or the middle of an edge, whose two ends are then a and b.
static int overlap_size(int lower, int upper) {
  int half_edges = radius_of[lower] - radius_of[upper] + length[lower];
  int a = ancestor(lower, half_edges / 2), b = ancestor(lower, (half_edges + 1) / 2);
  return ball_size(a, b, radius_of[lower] - (half_edges + 1) / 2);
}

// The balls that contain a given vertex are connected in the virtual tree. So there is
// one more of them than there are edges between them, and the vertex counts once.
static long long union_size(void) {
  long long total = 0;
  for (int i = 0; i < chosen_count; i++) {
    int vertex = chosen[i];
    total += ball_size(vertex, vertex, radius_of[vertex]);
    if (i > 0) total -= overlap_size(vertex, virtual_parent[vertex]);
  }
  return total;
}

static void read_balls(void) {
  while (chosen_count > 0) is_chosen[chosen[--chosen_count]] = false;
  int ball_count;
  scanf("%d", &ball_count);
  for (int i = 0; i < ball_count; i++) {
    int centre, radius;
    scanf("%d %d", &centre, &radius);
    choose(centre, min(radius, vertex_count));
  }
}

int main(void) {
  scanf("%d", &vertex_count);
  for (int i = 1; i < vertex_count; i++) {
    int u, v;
    scanf("%d %d", &u, &v);
    add_arc(u, v);
    add_arc(v, u);
  }
  root_tree();
  decompose();

  int query_count;
  scanf("%d", &query_count);
  while (query_count-- > 0) {
    read_balls();
    add_lcas();
    link_virtual_tree();
    spread_up();
    spread_down();
    printf("%lld\n", union_size());
  }
  return 0;
}
