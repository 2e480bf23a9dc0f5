// With the vertices listed children first (peeling.h), one pass along the list gives the sizes, and
// one pass back gives the nodes.
#include "tree/tree.h"

#include "base/look_up.h"
#include "tree/peeling.h"

typedef struct {
  union {
    int32_t below;     // while counting: how many vertices are below this one
    tq_node free_from; // while numbering: the end of the room left for children
  };
  int32_t heaviest; // the largest child's size; 0 once that child is numbered
} Room;

TQ_HOT void order_backwards(const tq_edge *edges, int32_t root_place, tq_children_first order) {
  for (int32_t i = 0; i < root_place; i++) {
    order.vertex[i] = root_place - i;
    order.parent[i] = root_place - edges[root_place - 1 - i].u;
  }
  order.vertex[root_place] = 0;
}

TQ_HOT void count_sizes(Room *rooms, int32_t root_place, tq_children_first order) {
  for (int32_t i = 0; i < root_place; i++) {
    int32_t size = rooms[i].below + 1;
    Room *parent = &rooms[order.parent[i]];
    parent->below += size;
    parent->heaviest = tq_max(parent->heaviest, size);
  }
}

// What is known of each node, still by place.
typedef struct {
  tq_node *node, *parent;
  int32_t *size;
} Numbered;

// The heavy child follows its parent, and the others fill the parent's range from the end. An entry
// of `node` starts as the parent's place.
TQ_HOT void number_nodes(Numbered by_place, Room *rooms, int32_t count) {
  int32_t root_place = count - 1;
  by_place.node[root_place] = 0;
  by_place.parent[root_place] = TQ_NONE;
  by_place.size[root_place] = rooms[root_place].free_from = count;
  for (int32_t i = root_place - 1; i >= 0; i--) {
    int32_t parent_place = by_place.node[i];
    Room *parent = &rooms[parent_place], room = *parent;
    tq_node above = by_place.parent[i] = by_place.node[parent_place];
    int32_t size = by_place.size[i] = rooms[i].below + 1;
    int32_t light = tq_mask_if(size != room.heaviest);
    parent->heaviest = room.heaviest & light;
    parent->free_from = room.free_from -= size & light;
    tq_node node = by_place.node[i] = tq_select(light, room.free_from, above + 1);
    rooms[i].free_from = node + size;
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
  // Each array of the tree serves as spare room until it is filled.
  int32_t n = tree->count;
  tq_children_first order = {tree->depth, tree->head};
  if (graph->lists_parents) {
    order_backwards(graph->edges, graph->edge_count, order);
  } else if (!tq_peel_tree(graph, root, order, tree->parent, tree->size)) {
    tq_fail_not_a_tree(arena, graph);
    return NULL;
  }

  tq_mark mark = tq_arena_mark(arena);
  Room *rooms = tq_new_zeroed(arena, Room, n);
  if (!rooms) return NULL;
  count_sizes(rooms, n - 1, order);
  Numbered by_place = {order.parent, tree->node_of, tree->vertex_of};
  number_nodes(by_place, rooms, n);
  // The parents and sizes go first, since they are still in node_of and vertex_of.
  tq_store_each(tree->parent, by_place.node, by_place.parent, n);
  tq_store_each(tree->size, by_place.node, by_place.size, n);
  tq_store_each(tree->node_of, order.vertex, by_place.node, n);
  tq_store_each(tree->vertex_of, by_place.node, order.vertex, n);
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
