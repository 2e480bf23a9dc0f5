// A look-up in a large table waits for memory. In a loop with nothing else in it, the processor
// waits for dozens at once, and each takes a quarter of the time.
//
// Many systems also make each load wait until the addresses of all earlier stores are known, to
// guard against Spectre. There, one store to a place that was just looked up stops all overlap, and
// the loop takes ten times as long. So such stores get a loop of their own, after the look-ups.
#pragma once

#include "base/basics.h"

// found[i] = table[keys[i]]. The two may be one array.
void tq_look_up_each(const int32_t *table, const int32_t *keys, int32_t *found, int32_t count);

// table[keys[i]] = items[i], in that order.
void tq_store_each(int32_t *table, const int32_t *keys, const int32_t *items, int32_t count);

// WebAssembly cannot prefetch, but it can read what it is about to need. The xor of all that was
// touched goes to tq_keep_touched, or the compiler would drop the loads.
static inline int32_t tq_touch(const void *address) { return *(const uint8_t *)address; }

static inline void tq_keep_touched(int32_t touched) {
  volatile int32_t kept = touched;
  (void)kept;
}

// About how many steps up from a leaf a bushy tree of this size is out of the cache.
static inline int32_t tq_cold_levels(int32_t node_count) {
  return node_count >> 15 ? tq_bit_width((uint64_t)node_count) - 13 : 0;
}
