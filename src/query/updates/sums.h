// What the algorithms that keep a Fenwick tree over the preorder have in common.
#pragma once

#include "base/fenwick.h"
#include "query/updates/updatable.h"
#include "tree/lca_table.h"

typedef struct {
  tq_updatable base;
  int64_t *value; // by node
  tq_fenwick fenwick;
  const tq_lca_table *lca; // for paths
} tq_sums;

// The prefix that ends with node x starts as the sum from the root to x if the scope is
// paths, and as the sum of the nodes up to x if it is subtrees.
tq_sums *tq_sums_in_fenwick(tq_arena *arena, const tq_input *input, tq_scope scope,
                            const tq_updatable_calls *calls);

// Changes a node's value, and returns by how much it grew.
static inline int64_t tq_change_value(tq_sums *sums, tq_node node, bool add, int64_t x) {
  int64_t growth = add ? x : x - sums->value[node];
  sums->value[node] += growth;
  return growth;
}

// Prefix sums and running maxima can assign to a path only one vertex at a time.
static inline bool tq_assigns_paths(const tq_input *input) {
  return input->history.kinds >> TQ_ASSIGN_PATH & 1;
}
