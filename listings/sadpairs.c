// Sad pairs (CodeChef SADPAIRS). Each vertex of a graph has a colour. For each vertex:
// with its edges removed, how many pairs of one colour have no path between them?
//
// Low links find the blocks (biconnected components), which make the block-cut tree. A
// vertex disconnects the pairs whose path in that tree goes through it: those that
// meet at it (it is their LCA), and those that leave its subtree. Both numbers follow
// from the pairs inside each subtree, which small-to-large merging counts.
//
// Time O(m + n log n) and memory O(n + m), for n vertices and m edges.
#include <stdio.h>

enum { MAX_VERTICES = 200001, MAX_EDGES = 200001, MAX_COLOURS = 1000001 };

// The tree's nodes are an extra root that joins the components, then the vertices 1 to
// n, then the blocks. Only a vertex has a colour; the others have 0.
enum { ROOT = 0, MAX_NODES = 2 * MAX_VERTICES };

static int vertex_count, node_count, colour[MAX_NODES];

// Each vertex has a linked list of arcs, which ends with 0. An edge is two arcs.
static int first_arc[MAX_VERTICES], next_arc[2 * MAX_EDGES], target[2 * MAX_EDGES];
static int arc_count;

static void add_arc(int from, int to) {
  target[++arc_count] = to;
  next_arc[arc_count] = first_arc[from];
  first_arc[from] = arc_count;
}

// The block-cut tree. `offset` is how far a node comes after its parent in preorder.
static int parent[MAX_NODES], size[MAX_NODES], heavy_child[MAX_NODES];
static int offset[MAX_NODES], attached[MAX_NODES], attached_count;

// The child's subtree must be complete.
static void attach(int child, int node) {
  parent[child] = node;
  offset[child] = size[node];
  size[node] += size[child];
  if (!heavy_child[node] || size[child] > size[heavy_child[node]])
    heavy_child[node] = child;
  attached[attached_count++] = child;
}

// The depth-first search. Depths start at 1, so 0 means not visited. low[v] is the
// least depth that one edge from the subtree of v leads to.
static int depth[MAX_VERTICES], low[MAX_VERTICES];
static int path[MAX_VERTICES], path_length;      // from the start to the current vertex
static int waiting[MAX_VERTICES], waiting_count; // visited, but in no block yet

static void visit(int vertex) {
  path[path_length++] = vertex;
  depth[vertex] = low[vertex] = path_length;
  waiting[waiting_count++] = vertex;
}

// The block is `top`, its child, and all that has waited since that child.
static void close_block(int top, int child) {
  if (waiting[waiting_count - 1] == child) { // a bridge needs no node of its own
    attach(waiting[--waiting_count], top);
    return;
  }
  int block = node_count++;
  while (!parent[child]) attach(waiting[--waiting_count], block);
  attach(block, top);
}

static void go_back(int child, int vertex) {
  if (low[child] < low[vertex]) low[vertex] = low[child];
  if (low[child] >= depth[vertex]) close_block(vertex, child);
}

static void search_component(int start) {
  visit(start);
  while (path_length > 0) {
    int vertex = path[path_length - 1], arc = first_arc[vertex];
    if (arc) {
      first_arc[vertex] = next_arc[arc];
      int neighbour = target[arc];
      if (!depth[neighbour]) visit(neighbour);
      else if (depth[neighbour] < low[vertex]) low[vertex] = depth[neighbour];
    } else if (--path_length > 0) {
      go_back(vertex, path[path_length - 1]);
    }
  }
  attach(waiting[--waiting_count], ROOT); // only `start` was still waiting
}

// In preorder, the subtree of a node is size[node] positions from position[node] on.
static int position[MAX_NODES], node_at[MAX_NODES];

static void number_in_preorder(void) {
  for (int i = attached_count - 1; i >= 0; i--) { // parents before their children
    int node = attached[i];
    position[node] = position[parent[node]] + offset[node];
    node_at[position[node]] = node;
  }
}

// A set of nodes, as a count for each colour.
static int count[MAX_COLOURS];

// Returns the number of new pairs.
static int add_to_set(int node) { return colour[node] ? count[colour[node]]++ : 0; }

static void clear_set(int begin, int end) {
  for (int i = begin; i < end; i++) count[colour[node_at[i]]] = 0;
}

// From here on, a pair is two vertices of one colour. These are by node.
static long long meeting[MAX_NODES]; // the pairs whose LCA it is
static long long leaving[MAX_NODES]; // connected pairs with one end in its subtree

// Goes up a heavy path. Each node keeps the set of its heavy child and adds the rest
// of its subtree, so a node is added once, and again for each light edge above it.
static void merge_upwards(int leaf) {
  int begin = position[leaf], end = begin;
  long long inside = 0; // the pairs in the set
  for (int node = leaf;; node = parent[node]) {
    while (begin > position[node]) inside += add_to_set(node_at[--begin]);
    while (end < position[node] + size[node]) inside += add_to_set(node_at[end++]);
    meeting[node] += inside;
    if (node == ROOT) break;
    meeting[parent[node]] -= inside; // these pairs meet below the parent
    if (heavy_child[parent[node]] != node) break;
  }
  clear_set(begin, end);
}

// Each vertex starts a path up for each partner: another vertex of its colour in its
// component. The two paths of a pair end where the pair meets.
static void count_leaving(int start) {
  int begin = position[start], end = begin + size[start];
  for (int i = begin; i < end; i++) add_to_set(node_at[i]);
  for (int i = end - 1; i >= begin; i--) { // children before their parents
    int node = node_at[i];
    int partners = colour[node] ? count[colour[node]] - 1 : 0;
    leaving[node] += partners - 2 * meeting[node];
    leaving[parent[node]] += leaving[node];
  }
  clear_set(begin, end);
}

static void read_graph(void) {
  int edge_count;
  scanf("%d %d", &vertex_count, &edge_count);
  for (int vertex = 1; vertex <= vertex_count; vertex++) scanf("%d", &colour[vertex]);
  for (int i = 0; i < edge_count; i++) {
    int u, v;
    scanf("%d %d", &u, &v);
    add_arc(u, v);
    add_arc(v, u);
  }
}

int main(void) {
  read_graph();
  node_count = vertex_count + 1;
  for (int node = 0; node < MAX_NODES; node++) size[node] = 1;
  for (int vertex = 1; vertex <= vertex_count; vertex++)
    if (!depth[vertex]) search_component(vertex);
  number_in_preorder();

  for (int node = 1; node < node_count; node++)
    if (size[node] == 1) merge_upwards(node);
  for (int node = 1; node < node_count; node++)
    if (parent[node] == ROOT) count_leaving(node);

  // The pairs that meet at the extra root never had a path.
  for (int vertex = 1; vertex <= vertex_count; vertex++)
    printf("%lld\n", meeting[ROOT] + meeting[vertex] + leaving[vertex]);
  return 0;
}
