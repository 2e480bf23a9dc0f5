#include "tree/virtual_tree.h"

#include "base/sort.h"

tq_virtual_tree *tq_virtual_tree_new(tq_arena *arena, const tq_tree *tree) {
  int32_t n = tree->count;
  tq_virtual_tree *virtual_tree = tq_new(arena, tq_virtual_tree, 1);
  tq_node *nodes = tq_new(arena, tq_node, n), *parent = tq_new(arena, int32_t, n);
  int32_t *place = tq_new(arena, int32_t, n), *stack = tq_new(arena, tq_node, n + 2);
  const tq_lca_table *lcas = tq_lca_table_build(arena, tree);
  if (tq_failed(arena)) return NULL;
  *virtual_tree = (tq_virtual_tree){0, nodes + n, parent + n, place, *lcas, stack};
  return virtual_tree;
}

// Neighbours in preorder give all the LCAs. Going from the last node to the first, the stack holds
// the ancestors found so far of the node in hand. What leaves it does so in descending order, so
// the arrays are filled from their ends.
void tq_virtual_tree_fill(tq_virtual_tree *virtual_tree, const tq_node *chosen, int32_t count) {
  tq_node *end = virtual_tree->nodes + virtual_tree->count, *nodes = end,
          *top = virtual_tree->stack;
  int32_t *parent = virtual_tree->parent + virtual_tree->count, *place = virtual_tree->place;
  *top = TQ_NONE;
  for (int32_t i = count - 1; i >= 0; i--) {
    TQ_ASSERT(i == 0 || chosen[i - 1] <= chosen[i]);
    top[1] = chosen[i];
    top += *top != chosen[i];
    tq_node lca = i ? tq_table_lca(&virtual_tree->lcas, chosen[i - 1], chosen[i]) : TQ_NONE;
    for (; *top > lca; top--) {
      *--nodes = *top;
      *--parent = tq_max(top[-1], lca);
    }
    top[1] = lca;
    top += *top != lca;
  }

  virtual_tree->count = (int32_t)(end - nodes);
  TQ_ASSERT(virtual_tree->count <= tq_max(0, 2 * count - 1));
  virtual_tree->nodes = nodes;
  virtual_tree->parent = parent;
  for (int32_t i = 0; i < virtual_tree->count; i++) {
    place[nodes[i]] = i;
    if (i) parent[i] = place[parent[i]]; // it was a node until now
  }
}

enum { FEW_NODES = 48 };

// An insertion sort that never branches on a node, since such a branch is a coin toss.
static inline void sort_few(tq_node *nodes, int32_t count) {
  for (int32_t i = 1; i < count; i++) {
    tq_node x = nodes[i];
    for (int32_t j = i; j > 0; j--) nodes[j] = tq_max(nodes[j - 1], tq_min(nodes[j], x));
    nodes[0] = tq_min(nodes[0], x);
  }
}

bool tq_sort_nodes(tq_arena *arena, const tq_tree *tree, tq_node *nodes, int32_t count) {
  TQ_WORK(count);
  if (count <= FEW_NODES) {
    sort_few(nodes, count);
    return true;
  }
  tq_mark mark = tq_arena_mark(arena);
  tq_keyed *items = tq_new(arena, tq_keyed, count);
  if (!items) return false;
  for (int32_t i = 0; i < count; i++) items[i] = (tq_keyed){(uint32_t)nodes[i], i};
  if (!tq_sort(arena, items, count, tq_bit_width((uint64_t)tree->count))) return false;
  for (int32_t i = 0; i < count; i++) nodes[i] = (tq_node)items[i].key;
  tq_arena_rewind(arena, mark);
  return true;
}
