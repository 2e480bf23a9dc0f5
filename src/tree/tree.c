// Builds the tree without adjacency lists. Each vertex keeps the xor of its neighbours; once it
// is a leaf, that is its parent. Peeling leaves therefore lists children before parents. One pass
// along that list gives the sizes, and one pass back gives the nodes.
#include "tree/tree.h"

// Vertices are visited in no useful order, so what is read together lies together. On a long path
// each step of the peeling waits for the one before, so it reads as little as it can.
typedef struct {
  tq_vertex neighbours; // their xor
  int32_t degree;
} Links;

typedef struct {
  union {
    int32_t below;     // while counting: how many vertices are below this one
    tq_node free_from; // while numbering: the end of the room left for children
  };
  int32_t heaviest; // the largest child's size; 0 once that child is numbered
} Room;

// Every vertex but the root, children first, each with its parent.
typedef struct {
  tq_vertex *child, *parent;
} Order;

TQ_HOT void link_neighbours(Links *links, const tq_edge *edges, int32_t count) {
  for (int32_t i = 0; i < count; i++) {
    tq_edge edge = edges[i];
    links[edge.u].neighbours ^= edge.v;
    links[edge.u].degree++;
    links[edge.v].neighbours ^= edge.u;
    links[edge.v].degree++;
  }
}

// False if the graph is no tree.
TQ_HOT bool peel_leaves(Links *links, int32_t count, tq_vertex root, Order order) {
  links[root].degree += 2; // so that it never looks like a leaf
  int32_t queued = 0;
  for (tq_vertex v = 0; v < count; v++) {
    order.child[queued] = v;
    queued += links[v].degree == 1;
  }
  for (int32_t i = 0; i < queued; i++) {
    Links leaf = links[order.child[i]];
    if (leaf.degree != 1) return false; // the last of a part that does not reach the root
    tq_vertex parent = order.parent[i] = leaf.neighbours;
    links[parent].neighbours ^= order.child[i];
    order.child[queued] = parent;
    queued += --links[parent].degree == 1;
  }
  return queued == count - 1;
}

static bool order_by_peeling(tq_arena *arena, const tq_graph *graph, tq_vertex root, Order order) {
  tq_mark mark = tq_arena_mark(arena);
  Links *links = tq_new_zeroed(arena, Links, graph->vertex_count);
  if (!links) return false;
  link_neighbours(links, graph->edges, graph->edge_count);
  bool is_tree = peel_leaves(links, graph->vertex_count, root, order);
  tq_arena_rewind(arena, mark);
  if (!is_tree) tq_fail_not_a_tree(arena, graph);
  return is_tree;
}

TQ_HOT void order_backwards(const tq_edge *edges, int32_t count, Order order) {
  for (int32_t i = 0; i < count; i++) {
    order.child[i] = count - i;
    order.parent[i] = edges[count - 1 - i].u;
  }
}

TQ_HOT void count_sizes(Room *rooms, int32_t count, Order order) {
  for (int32_t i = 0; i < count; i++) {
    int32_t size = rooms[order.child[i]].below + 1;
    Room *parent = &rooms[order.parent[i]];
    parent->below += size;
    parent->heaviest = tq_max(parent->heaviest, size);
  }
}

static inline void place(tq_tree tree, Room *room, tq_vertex v, tq_node node, tq_node parent) {
  tree.node_of[v] = node;
  tree.vertex_of[node] = v;
  tree.parent[node] = parent;
  tree.size[node] = room->below + 1;
  room->free_from = node + room->below + 1;
}

// The heavy child follows its parent, and the others fill the parent's range from the end.
TQ_HOT void number_nodes(tq_tree tree, Room *rooms, tq_vertex root, Order order) {
  place(tree, &rooms[root], root, 0, TQ_NONE);
  for (int32_t i = tree.count - 2; i >= 0; i--) {
    Room *child = &rooms[order.child[i]], *parent = &rooms[order.parent[i]];
    tq_node above = tree.node_of[order.parent[i]];
    int32_t size = child->below + 1;
    int32_t light = -(size != parent->heaviest); // a mask, since a branch here is a coin toss
    parent->heaviest &= light;
    parent->free_from -= size & light;
    place(tree, child, order.child[i], (parent->free_from & light) | ((above + 1) & ~light), above);
  }
}

TQ_HOT void find_depths_and_heads(tq_tree tree) {
  tree.depth[0] = tree.head[0] = 0;
  tq_node head = 0;
  for (tq_node x = 1; x < tree.count; x++) {
    TQ_ASSERT(tree.parent[x] < x && tq_is_ancestor(&tree, tree.parent[x], x + tree.size[x] - 1));
    TQ_ASSERT(tree.size[x] <= tree.size[tree.parent[x] + 1]); // the first child is the heaviest
    tree.depth[x] = tree.depth[tree.parent[x]] + 1;
    tree.head[x] = head = tree.parent[x] == x - 1 ? head : x;
  }
}

static tq_tree *new_tree(tq_arena *arena, int32_t count) {
  tq_tree *tree = tq_new(arena, tq_tree, 1);
  if (!tree) return NULL;
  *tree = (tq_tree){.count = count,
                    .node_of = tq_new(arena, tq_node, count),
                    .vertex_of = tq_new(arena, tq_vertex, count),
                    .parent = tq_new(arena, tq_node, count),
                    .head = tq_new(arena, tq_node, count),
                    .size = tq_new(arena, int32_t, count),
                    .depth = tq_new(arena, int32_t, count)};
  return tq_failed(arena) ? NULL : tree;
}

tq_tree *tq_tree_build(tq_arena *arena, const tq_graph *graph, tq_vertex root) {
  TQ_ASSERT(graph->vertex_count >= 1 && graph->edge_count == graph->vertex_count - 1);
  TQ_ASSERT(root == 0 || !graph->lists_parents);
  tq_tree *tree = new_tree(arena, graph->vertex_count);
  if (!tree) return NULL;
  Order order = {tree->depth, tree->head}; // both are free until the last step
  if (graph->lists_parents) order_backwards(graph->edges, graph->edge_count, order);
  else if (!order_by_peeling(arena, graph, root, order)) return NULL;

  tq_mark mark = tq_arena_mark(arena);
  Room *rooms = tq_new_zeroed(arena, Room, tree->count);
  if (!rooms) return NULL;
  count_sizes(rooms, graph->edge_count, order);
  number_nodes(*tree, rooms, root, order);
  find_depths_and_heads(*tree);
  tq_arena_rewind(arena, mark);
  return tree;
}

tq_tree *tq_tree_chain(tq_arena *arena, int32_t count) {
  tq_tree *tree = new_tree(arena, count);
  if (!tree) return NULL;
  for (tq_node x = 0; x < count; x++) {
    tree->node_of[x] = tree->vertex_of[x] = tree->depth[x] = x;
    tree->parent[x] = x - 1;
    tree->head[x] = 0;
    tree->size[x] = count - x;
  }
  return tree;
}
