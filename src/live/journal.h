// The latest updates of a live graph, in order, for indexes that have yet to see them.
#pragma once

#include "query/question.h"

// Updates are numbered from the graph's first. Those from `begin` to `end` - 1 are held.
typedef struct {
  tq_arena arena;
  int64_t begin, end;
  int32_t capacity;
  uint8_t *kind;
  int32_t *u, *v;
  int64_t *x;
} tq_journal;

// Makes room for the batch's updates, so that appending them cannot fail.
bool tq_journal_reserve(tq_journal *journal, const tq_batch *batch);

// Returns the set of the kinds appended.
unsigned tq_journal_append(tq_journal *journal, const tq_batch *batch);

// The updates from number `first` on.
tq_batch tq_journal_since(const tq_journal *journal, int64_t first);

// Lets go of the updates before number `first`.
void tq_journal_forget(tq_journal *journal, int64_t first);
