#include "base/persistent_counts.h"

#include "base/work.h"

TQ_HOT void add_version(tq_persistent_counts counts, int32_t version, int32_t base, int32_t key) {
  int32_t old = tq_version_root(counts, base), copy = tq_version_root(counts, version);
  for (int32_t bit = counts.height - 1; bit >= 0; bit--, copy++) {
    int32_t right = key >> bit & 1;
    counts.nodes[copy] = counts.nodes[old];
    counts.nodes[copy].in_left += !right;
    counts.nodes[copy].child[right] = bit ? copy + 1 : 0;
    old = counts.nodes[old].child[right];
  }
  TQ_WORK(counts.height);
}

tq_persistent_counts tq_persistent_counts_build(tq_arena *arena, const int32_t *keys,
                                                const int32_t *parent, int32_t count,
                                                int32_t most_key) {
  int32_t height = tq_bit_width((uint64_t)most_key + 1);
  tq_persistent_counts counts = {tq_new(arena, tq_count_node, 1 + (int64_t)count * height), height};
  if (tq_failed(arena)) return counts;
  counts.nodes[0] = (tq_count_node){{0, 0}, 0};
  for (int32_t i = 0; i < count; i++)
    add_version(counts, i + 1, parent ? parent[i] + 1 : i, keys[i]);
  return counts;
}
