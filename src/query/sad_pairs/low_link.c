// Sad pairs, straight on the depth-first tree, with no block-cut tree. O(m + n log n).
//
// Every edge outside a depth-first tree joins a node to an ancestor. A subtree's low link is the
// least depth that such an edge leads to from inside it. Removing x cuts off just those children
// whose low links do not pass x; the others stay joined to all that lies above.
//
// Let S be x and the subtrees that it cuts off. The pairs that are parted are those with an end in
// S, less those that lie within one such subtree. Small-to-large merging counts the pairs within
// each set, if it takes the children that are cut off first and the others afterwards.
#include "base/compress.h"
#include "base/work.h"
#include "query/sad_pairs/cut_tree.h"

// The search's edges, with each component hanging from an extra root n. NULL on failure.
static tq_edge *search_depth_first(tq_arena *arena, const tq_graph *graph) {
  int32_t n = graph->vertex_count;
  tq_edge *up = tq_new(arena, tq_edge, n); // by vertex: from it to its parent
  tq_mark mark = tq_arena_mark(arena);
  tq_adjacency lists = tq_adjacency_build(arena, graph);
  int32_t *next_slot = tq_new_filled(arena, n, TQ_NONE); // TQ_NONE before a vertex's visit
  if (tq_failed(arena)) return NULL;
  for (tq_vertex root = 0; root < n; root++) {
    if (next_slot[root] != TQ_NONE) continue;
    up[root] = (tq_edge){root, n};
    next_slot[root] = lists.first[root];
    for (tq_vertex at = root; at != n;) {
      TQ_WORK(1);
      if (next_slot[at] == lists.first[at + 1]) {
        at = up[at].v;
        continue;
      }
      tq_vertex next = lists.neighbour[next_slot[at]++];
      if (next_slot[next] != TQ_NONE) continue;
      up[next] = (tq_edge){next, at};
      next_slot[next] = lists.first[next];
      at = next;
    }
  }
  tq_arena_rewind(arena, mark);
  return up;
}

// By node. An edge to the parent counts too, which changes no test below.
static int32_t *find_low_links(tq_arena *arena, const tq_graph *graph, const tq_tree *tree) {
  int32_t *low = tq_new_filled(arena, tree->count, INT32_MAX);
  if (!low) return NULL;
  for (int32_t i = 0; i < graph->edge_count; i++) {
    tq_node a = tree->node_of[graph->edges[i].u], b = tree->node_of[graph->edges[i].v];
    low[tq_max(a, b)] = tq_min(low[tq_max(a, b)], tree->depth[tq_min(a, b)]);
  }
  for (tq_node x = tree->count - 1; x > 0; x--)
    low[tree->parent[x]] = tq_min(low[tree->parent[x]], low[x]);
  return low;
}

// Some nodes, counted by colour.
typedef struct {
  int32_t *count;
  int64_t pairs; // of one colour, within the set
} Set;

typedef struct {
  const tq_tree *tree;
  const int32_t *colour, *low; // by node
  Set component, held, spare;
  int64_t *within;   // by node: the pairs within its subtree
  int64_t *partners; // by node: for each node of its subtree, the others of that colour, summed
} Counting;

static void add_nodes(const Counting *counting, Set *set, tq_range nodes) {
  int64_t pairs = 0;
  for (tq_node x = nodes.begin; x < nodes.end; x++) pairs += set->count[counting->colour[x]]++;
  set->pairs += pairs;
  TQ_WORK(nodes.end - nodes.begin);
}

static void clear(const Counting *counting, Set *set, tq_range nodes) {
  for (tq_node x = nodes.begin; x < nodes.end; x++) set->count[counting->colour[x]] = 0;
  set->pairs = 0;
}

static inline bool is_cut_off(const Counting *counting, tq_node child) {
  return counting->low[child] >= counting->tree->depth[child] - 1;
}

// `held` has the heavy child's subtree, and gets that of x. Returns the pairs that x parts.
TQ_HOT int64_t merge_at(Counting *counting, tq_node x) {
  const tq_tree *tree = counting->tree;
  tq_range own = {x, x + 1}, light = {x + 1, x + tree->size[x]};
  bool heavy_stays = light.begin < light.end && !is_cut_off(counting, x + 1);
  if (light.begin < light.end) light.begin += tree->size[x + 1];

  // S grows from the heavy subtree if that is part of it, and otherwise from nothing.
  Set *parted = heavy_stays ? &counting->spare : &counting->held;
  add_nodes(counting, parted, own);
  int64_t ends = counting->partners[x] = counting->component.count[counting->colour[x]] - 1;
  int64_t together = 0;
  for (tq_node child = x + 1; child < light.end; child += tree->size[child]) {
    counting->partners[x] += counting->partners[child];
    if (!is_cut_off(counting, child)) continue;
    if (child >= light.begin) add_nodes(counting, parted, tq_subtree(tree, child));
    ends += counting->partners[child];
    together += counting->within[child];
  }
  // `ends` has counted a pair within S twice.
  int64_t sad = ends - parted->pairs - together;

  if (heavy_stays) {
    clear(counting, parted, own);
    clear(counting, parted, light);
    add_nodes(counting, &counting->held, own);
  }
  for (tq_node child = light.begin; child < light.end; child += tree->size[child])
    if (heavy_stays || !is_cut_off(counting, child))
      add_nodes(counting, &counting->held, tq_subtree(tree, child));
  counting->within[x] = counting->held.pairs;
  return sad;
}

static void count_sad_pairs(Counting *counting, int64_t *sad) {
  const tq_tree *tree = counting->tree;
  tq_range all = {1, tree->count};
  add_nodes(counting, &counting->component, all);
  int64_t apart_already = counting->component.pairs;
  clear(counting, &counting->component, all);
  for (tq_node top = 1; top < tree->count; top += tree->size[top]) {
    tq_range nodes = tq_subtree(tree, top);
    add_nodes(counting, &counting->component, nodes);
    apart_already -= counting->component.pairs;
    for (tq_node x = nodes.end - 1; x >= top; x--) {
      sad[tree->vertex_of[x]] = merge_at(counting, x);
      if (x == top || tree->head[x] == x) clear(counting, &counting->held, tq_subtree(tree, x));
    }
    clear(counting, &counting->component, nodes);
  }
  for (tq_vertex v = 0; v < tree->count - 1; v++) sad[v] += apart_already;
}

static void *build(tq_arena *arena, const tq_input *input) {
  int32_t n = input->graph.vertex_count;
  int64_t *sad = tq_new(arena, int64_t, n);
  tq_mark mark = tq_arena_mark(arena);
  const tq_edge *edges = search_depth_first(arena, &input->graph);
  const tq_tree *tree =
      edges ? tq_tree_build(arena, &(tq_graph){n + 1, n, .edges = edges}, n) : NULL;
  if (!tree) return NULL;
  tq_ranks ranks = tq_compress(arena, input->colours, n, NULL);
  int32_t *colour = tq_new(arena, int32_t, n + 1);
  Counting counting = {tree,
                       colour,
                       find_low_links(arena, &input->graph, tree),
                       .component.count = tq_new_zeroed(arena, int32_t, ranks.distinct),
                       .held.count = tq_new_zeroed(arena, int32_t, ranks.distinct),
                       .spare.count = tq_new_zeroed(arena, int32_t, ranks.distinct),
                       .within = tq_new(arena, int64_t, n + 1),
                       .partners = tq_new(arena, int64_t, n + 1)};
  if (!counting.low || tq_failed(arena)) return NULL;
  for (tq_vertex v = 0; v < n; v++) colour[tree->node_of[v]] = ranks.of[v];
  count_sad_pairs(&counting, sad);
  tq_arena_rewind(arena, mark);
  return sad;
}

const tq_algorithm tq_sad_pairs_low_link = {
    .id = "low-link",
    .complexity = "O(m + n log n)",
    .idea = "Merges colour counts on the depth-first tree, where low links tell which children a "
            "vertex cuts off.",
    .file = __FILE__,
    .build = build,
    .answer = tq_sad_pairs_look_up,
};
