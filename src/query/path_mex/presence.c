#include "query/path_mex/presence.h"

void *tq_label_edges(tq_arena *arena, const tq_input *input) {
  int32_t n = input->tree->count;
  int32_t *label = tq_new(arena, int32_t, n);
  bool *used = tq_new_zeroed(arena, bool, n + 1);
  if (tq_failed(arena)) return NULL;
  label[0] = n;
  for (int32_t i = 0; i < n - 1; i++) {
    int32_t number = (uint64_t)input->weights[i] < (uint64_t)n ? (int32_t)input->weights[i] : n;
    label[tq_node_below(input->tree, input->graph.edges[i])] = number;
    used[number] = true;
  }
  // No answer is above the least number that the whole tree lacks.
  int32_t most = 0;
  while (used[most]) most++;
  // The others share a few labels. With one, each change would wait for the one before.
  enum { SPARE_LABELS = 16 };
  for (tq_node x = 0; x < n; x++) label[x] = tq_min(label[x], most + 1 + x % SPARE_LABELS);
  return tq_labels_new(arena, input, label, most + 1 + SPARE_LABELS);
}

tq_presence tq_presence_new(tq_arena *arena, const tq_labels *labels) {
  int32_t bits = tq_max(2, tq_bit_width((uint64_t)labels->limit) / 2);
  int32_t blocks = (labels->limit >> bits) + 4; // searches read four at a time
  return (tq_presence){labels->of, tq_new_zeroed(arena, int32_t, (int64_t)blocks << bits),
                       tq_new_filled(arena, blocks, 1 << bits), bits};
}

// The first index from `at` on whose cell is 0, or is not. There must be one.
static inline int32_t find_first(const int32_t *cells, int32_t at, bool zero) {
  for (;; at += 4) {
    uint32_t found = tq_top_bits((tq_u8x16)(tq_load4(cells + at) == 0)) ^ (zero ? 0 : 0xFFFF);
    if (found) return at + __builtin_ctz(found) / 4;
  }
}

int32_t tq_least_missing(const tq_presence *presence, tq_node lca) {
  int32_t block = find_first(presence->missing, 0, false);
  int32_t least = find_first(presence->count, block << presence->block_bits, true);
  bool only_at_lca = lca != TQ_NONE && presence->count[presence->label[lca]] == 1;
  return only_at_lca ? tq_min(least, presence->label[lca]) : least;
}
