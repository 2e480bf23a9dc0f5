// Disjoint sets, with union by size and path halving. Nearly O(1) for each call.
#pragma once

#include "base/arena.h"

typedef struct {
  int32_t *link; // towards the set's leader; at a leader, minus the set's size
} tq_union_find;

// Each item alone. Test tq_failed afterwards.
static inline tq_union_find tq_union_find_new(tq_arena *arena, int32_t count) {
  return (tq_union_find){tq_new_filled(arena, count, -1)};
}

static inline int32_t tq_leader(tq_union_find sets, int32_t item) {
  while (sets.link[item] >= 0) {
    int32_t next = sets.link[item];
    if (sets.link[next] >= 0) sets.link[item] = sets.link[next];
    item = sets.link[item];
  }
  return item;
}

// False if they were in one set already.
static inline bool tq_unite(tq_union_find sets, int32_t a, int32_t b) {
  a = tq_leader(sets, a);
  b = tq_leader(sets, b);
  if (a == b) return false;
  int32_t larger = sets.link[a] < sets.link[b] ? a : b, smaller = a ^ b ^ larger;
  sets.link[larger] += sets.link[smaller];
  sets.link[smaller] = larger;
  return true;
}
