// Builds the tree without adjacency lists. Each vertex keeps the xor of its neighbours; once it
// is a leaf, that is its parent. Peeling leaves therefore lists children before parents.
#include "tree/tree.h"

// All that a vertex needs lies together, since vertices are visited in no useful order.
typedef struct {
  union {
    tq_vertex neighbours; // their xor, while peeling
    tq_vertex parent;
  };
  union {
    int32_t degree; // while peeling
    tq_node node;   // while numbering
  };
  union {
    int32_t size;      // while peeling
    tq_node free_from; // while numbering: the end of the room left for children
  };
  int32_t heaviest; // the largest child's size; 0 once that child is numbered
} Record;

TQ_HOT void link_neighbours(Record *records, const tq_edge *edges, int32_t count) {
  for (int32_t i = 0; i < count; i++) {
    tq_edge edge = edges[i];
    records[edge.u].neighbours ^= edge.v;
    records[edge.u].degree++;
    records[edge.v].neighbours ^= edge.u;
    records[edge.v].degree++;
  }
}

// Fills `order` with every vertex but the root, children first. False if the graph is no tree.
TQ_HOT bool peel_leaves(Record *records, int32_t count, tq_vertex root, tq_vertex *order) {
  records[root].degree += 2; // so that it never looks like a leaf
  int32_t queued = 0;
  for (tq_vertex v = 0; v < count; v++) {
    order[queued] = v;
    queued += records[v].degree == 1;
  }
  for (int32_t i = 0; i < queued; i++) {
    Record *leaf = &records[order[i]];
    if (leaf->degree != 1) return false; // the last of a part that does not reach the root
    Record *parent = &records[leaf->parent];
    leaf->size++;
    parent->neighbours ^= order[i];
    parent->size += leaf->size;
    parent->heaviest = tq_max(parent->heaviest, leaf->size);
    order[queued] = leaf->parent;
    queued += --parent->degree == 1;
  }
  return queued == count - 1;
}

static inline void place(tq_tree tree, Record *record, tq_vertex v, tq_node node, tq_node parent) {
  tree.node_of[v] = node;
  tree.vertex_of[node] = v;
  tree.parent[node] = parent;
  tree.size[node] = record->size;
  record->node = node;
  record->free_from = node + record->size;
}

// The heavy child follows its parent, and the others fill the parent's range from the end.
TQ_HOT void number_nodes(tq_tree tree, Record *records, tq_vertex root, const tq_vertex *order) {
  records[root].size = tree.count;
  place(tree, &records[root], root, 0, TQ_NONE);
  for (int32_t i = tree.count - 2; i >= 0; i--) {
    Record *child = &records[order[i]], *parent = &records[child->parent];
    int32_t light =
        -(child->size != parent->heaviest); // a mask, since a branch here is a coin toss
    parent->heaviest &= light;
    parent->free_from -= child->size & light;
    tq_node node = (parent->free_from & light) | ((parent->node + 1) & ~light);
    place(tree, child, order[i], node, parent->node);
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
  tq_tree *tree = new_tree(arena, graph->vertex_count);
  tq_mark mark = tq_arena_mark(arena);
  Record *records = tq_new_zeroed(arena, Record, graph->vertex_count);
  if (!tree || !records) return NULL;

  tq_vertex *order = tree->depth; // free until the last step
  link_neighbours(records, graph->edges, graph->edge_count);
  if (!peel_leaves(records, tree->count, root, order)) {
    tq_fail_not_a_tree(arena, graph);
    return NULL;
  }
  number_nodes(*tree, records, root, order);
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
