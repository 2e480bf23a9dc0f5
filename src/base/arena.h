// Memory that is freed all at once, so that no algorithm has a clean-up path.
//
// Running out is sticky: take several arrays, then test tq_failed once.
//
//   int32_t *depth = tq_new(arena, int32_t, n);
//   int32_t *count = tq_new_zeroed(arena, int32_t, n);
//   if (tq_failed(arena)) return false;
#pragma once

#include "base/error.h"

// What the arenas of one context share.
typedef struct {
  size_t held, peak; // bytes
  // If positive, the allocation that counts it down to 0 fails. So tests reach every error path.
  int64_t failure_countdown;
} tq_ledger;

typedef struct tq_block tq_block;

typedef struct {
  tq_error *error;
  tq_ledger *ledger;
  tq_block *newest;
  int32_t block_count;
} tq_arena;

// Room for `count` items, aligned for SIMD. NULL if this or anything earlier in the call failed.
void *tq_allocate(tq_arena *arena, int64_t count, size_t item_size, bool zeroed);
#define tq_new(arena, Type, count) ((Type *)tq_allocate(arena, count, sizeof(Type), false))
#define tq_new_zeroed(arena, Type, count) ((Type *)tq_allocate(arena, count, sizeof(Type), true))

// `count` copies of `value`.
int32_t *tq_new_filled(tq_arena *arena, int64_t count, int32_t value);

// Resizes an array of this arena, or makes one of NULL. On failure the old one stays as it was.
void *tq_reallocate(tq_arena *arena, void *items, int64_t count, size_t item_size);
#define tq_resize(arena, Type, items, count)                                                       \
  ((Type *)tq_reallocate(arena, items, count, sizeof(Type)))

// Frees one array of this arena ahead of the rest. It may be NULL.
void tq_free_early(tq_arena *arena, const void *items);

static inline bool tq_failed(const tq_arena *arena) { return arena->error->code != TQ_OK; }

// Rewinding to a mark frees all that was taken since.
typedef int32_t tq_mark;
static inline tq_mark tq_arena_mark(const tq_arena *arena) { return arena->block_count; }
void tq_arena_rewind(tq_arena *arena, tq_mark mark);
static inline void tq_arena_clear(tq_arena *arena) { tq_arena_rewind(arena, 0); }

// An empty arena with the same error and ledger, for things with a lifetime of their own.
static inline tq_arena tq_arena_beside(const tq_arena *arena) {
  return (tq_arena){.error = arena->error, .ledger = arena->ledger};
}
