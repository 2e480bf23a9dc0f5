// How many of the first i keys are below a bound, for any i, in O(log k) after O(n log k) to build.
//
// It is a persistent segment tree over the keys. Adding a key copies only the nodes from the root
// to its leaf, so version i shares the rest with version i - 1 and all versions stay readable.
#pragma once

#include "base/arena.h"

typedef struct {
  int32_t child[2];
  int32_t in_left; // keys under child[0]
} tq_count_node;

typedef struct {
  tq_count_node *nodes; // node 0 is the empty tree; version i >= 1 has `height` nodes of its own
  int32_t height;
} tq_persistent_counts;

// Every key is from 0 to most_key. Test tq_failed afterwards.
//
// With `parent`, key i is added to the version of the earlier key parent[i], or for TQ_NONE to the
// empty one. Version i + 1 then holds the keys from a tree's root down to i.
tq_persistent_counts tq_persistent_counts_build(tq_arena *arena, const int32_t *keys,
                                                const int32_t *parent, int32_t count,
                                                int32_t most_key);

static inline int32_t tq_version_root(tq_persistent_counts counts, int32_t version) {
  return version ? 1 + (version - 1) * counts.height : 0;
}

// Among keys[0 .. version - 1]. The bound is from 0 to most_key + 1.
static inline int32_t tq_count_below(tq_persistent_counts counts, int32_t version, int32_t bound) {
  TQ_ASSERT(version >= 0 && bound >= 0 && bound >> counts.height == 0);
  int32_t below = 0, at = tq_version_root(counts, version);
  for (int32_t bit = counts.height - 1; bit >= 0; bit--) {
    int32_t right = bound >> bit & 1;
    below += counts.nodes[at].in_left & -right;
    at = counts.nodes[at].child[right];
  }
  return below;
}
