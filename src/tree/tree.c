// Builds the tree without adjacency lists. Each vertex keeps the xor of its neighbours; once it
// is a leaf, that is its parent. Peeling leaves therefore lists children before parents. One pass
// along that list gives the sizes, and one pass back gives the nodes.
#include "tree/tree.h"

#include "base/look_up.h"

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

// Every vertex, children first and so the root last. A place is an index into this order. Going by
// places, the later passes read a path's vertices one after another, however they are numbered.
typedef struct {
  tq_vertex *vertex;
  int32_t *parent; // its place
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

// Gives each parent as a vertex. False if the graph is no tree.
TQ_HOT bool peel_leaves(Links *links, int32_t count, tq_vertex root, Order order) {
  links[root].degree += 2; // so that it never looks like a leaf
  int32_t queued = 0;
  for (tq_vertex v = 0; v < count; v++) {
    order.vertex[queued] = v;
    order.parent[queued] = links[v].neighbours;
    queued += links[v].degree == 1;
  }
  for (int32_t i = 0; i < queued; i++) {
    tq_vertex parent = order.parent[i];
    Links left = {links[parent].neighbours ^ order.vertex[i], links[parent].degree - 1};
    if (left.degree == 0) return false; // the last of a part that does not reach the root
    links[parent] = left;
    order.vertex[queued] = parent;
    order.parent[queued] = left.neighbours;
    queued += left.degree == 1;
  }
  order.vertex[count - 1] = root;
  return queued == count - 1;
}

TQ_HOT void find_parents_places(Order order, int32_t count, int32_t *place_of) {
  for (int32_t i = 0; i < count; i++) place_of[order.vertex[i]] = i;
  tq_look_up_each(place_of, order.parent, order.parent, count - 1);
}

static bool order_by_peeling(tq_arena *arena, const tq_graph *graph, tq_vertex root, Order order,
                             int32_t *spare) {
  tq_mark mark = tq_arena_mark(arena);
  Links *links = tq_new_zeroed(arena, Links, graph->vertex_count);
  if (!links) return false;
  link_neighbours(links, graph->edges, graph->edge_count);
  bool is_tree = peel_leaves(links, graph->vertex_count, root, order);
  tq_arena_rewind(arena, mark);
  if (is_tree) find_parents_places(order, graph->vertex_count, spare);
  else tq_fail_not_a_tree(arena, graph);
  return is_tree;
}

TQ_HOT void order_backwards(const tq_edge *edges, int32_t root_place, Order order) {
  for (int32_t i = 0; i < root_place; i++) {
    order.vertex[i] = root_place - i;
    order.parent[i] = root_place - edges[root_place - 1 - i].u;
  }
  order.vertex[root_place] = 0;
}

TQ_HOT void count_sizes(Room *rooms, int32_t root_place, Order order) {
  for (int32_t i = 0; i < root_place; i++) {
    int32_t size = rooms[i].below + 1;
    Room *parent = &rooms[order.parent[i]];
    parent->below += size;
    parent->heaviest = tq_max(parent->heaviest, size);
  }
}

// The heavy child follows its parent, and the others fill the parent's range from the end. Each
// entry of `parents` is read once, and then holds that vertex's own node.
TQ_HOT void number_nodes(tq_tree tree, Room *rooms, int32_t *parents) {
  int32_t root_place = tree.count - 1;
  parents[root_place] = 0;
  tree.parent[0] = TQ_NONE;
  tree.size[0] = rooms[root_place].free_from = tree.count;
  for (int32_t i = root_place - 1; i >= 0; i--) {
    Room *parent = &rooms[parents[i]], room = *parent;
    tq_node above = parents[parents[i]];
    int32_t size = rooms[i].below + 1;
    int32_t light = tq_mask_if(size != room.heaviest);
    parent->heaviest = room.heaviest & light;
    parent->free_from = room.free_from -= size & light;
    tq_node node = parents[i] = tq_select(light, room.free_from, above + 1);
    rooms[i].free_from = node + size;
    tree.parent[node] = above;
    tree.size[node] = size;
  }
}

TQ_HOT void pair_up(tq_tree tree, const tq_vertex *vertices, const tq_node *nodes) {
  for (int32_t i = 0; i < tree.count; i++) tree.node_of[vertices[i]] = nodes[i];
  for (int32_t i = 0; i < tree.count; i++) tree.vertex_of[nodes[i]] = vertices[i];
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
  else if (!order_by_peeling(arena, graph, root, order, tree->node_of)) return NULL;

  tq_mark mark = tq_arena_mark(arena);
  Room *rooms = tq_new_zeroed(arena, Room, tree->count);
  if (!rooms) return NULL;
  count_sizes(rooms, graph->edge_count, order);
  number_nodes(*tree, rooms, order.parent);
  pair_up(*tree, order.vertex, order.parent);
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
