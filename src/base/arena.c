// Each array is a malloc of its own. A run takes only dozens, and sanitizers see every bound.
#include "base/arena.h"

#include <stdlib.h>
#include <string.h>

#define MOST_BYTES (INT64_C(2) << 30)
enum { ALIGNMENT = 16 };

// Stands just before the items.
struct tq_block {
  _Alignas(ALIGNMENT) tq_block *older;
  size_t bytes;
};

static tq_block *take_block(tq_arena *arena, int64_t count, size_t item_size) {
  if (tq_failed(arena)) return NULL;
  tq_ledger *ledger = arena->ledger;
  bool refused = ledger->failure_countdown > 0 && --ledger->failure_countdown == 0;
  int64_t room = MOST_BYTES - (int64_t)(ledger->held + sizeof(tq_block));
  void *memory = NULL;
  size_t bytes = sizeof(tq_block) + (size_t)count * item_size;
  if (refused || count < 0 || count >= room / (int64_t)item_size ||
      posix_memalign(&memory, ALIGNMENT, bytes) != 0) {
    tq_fail(arena->error, TQ_MEMORY, "out of memory (the limit is 2 GiB)");
    return NULL;
  }
  tq_block *block = memory;
  block->bytes = bytes;
  ledger->held += bytes;
  if (ledger->held > ledger->peak) ledger->peak = ledger->held;
  return block;
}

static void free_block(tq_arena *arena, tq_block *block) {
  arena->ledger->held -= block->bytes;
  free(block);
}

void *tq_allocate(tq_arena *arena, int64_t count, size_t item_size, bool zeroed) {
  tq_block *block = take_block(arena, count, item_size);
  if (!block) return NULL;
  block->older = arena->newest;
  arena->newest = block;
  arena->block_count++;
  if (zeroed) memset(block + 1, 0, block->bytes - sizeof *block);
  return block + 1;
}

int32_t *tq_new_filled(tq_arena *arena, int64_t count, int32_t value) {
  int32_t *items = tq_new(arena, int32_t, count);
  if (!items) return NULL;
  for (int32_t i = 0; i < (int32_t)count; i++) items[i] = value;
  return items;
}

void *tq_reallocate(tq_arena *arena, void *items, int64_t count, size_t item_size) {
  if (!items) return tq_allocate(arena, count, item_size, false);
  tq_block *old = (tq_block *)items - 1;
  tq_block *block = take_block(arena, count, item_size);
  if (!block) return NULL;
  memcpy(block + 1, items, (old->bytes < block->bytes ? old->bytes : block->bytes) - sizeof *old);

  // It takes the old block's place in the list, so marks keep their meaning.
  tq_block **link = &arena->newest;
  while (*link != old) link = &(*link)->older;
  block->older = old->older;
  *link = block;
  free_block(arena, old);
  return block + 1;
}

// An empty block keeps its place in the list.
void tq_free_early(tq_arena *arena, const void *items) {
  if (items) tq_reallocate(arena, (void *)items, 0, 1);
}

void tq_arena_rewind(tq_arena *arena, tq_mark mark) {
  for (; arena->block_count > mark; arena->block_count--) {
    tq_block *block = arena->newest;
    arena->newest = block->older;
    free_block(arena, block);
  }
}
