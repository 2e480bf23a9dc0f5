#include "live/journal.h"

static int32_t length_of(const tq_journal *journal) {
  return (int32_t)(journal->end - journal->begin);
}

unsigned tq_journal_append(tq_journal *journal, const tq_batch *batch) {
  unsigned kinds = 0;
  for (int32_t i = 0; i < batch->count; i++) {
    if (batch->kind[i] == TQ_ASK) continue;
    int32_t at = length_of(journal);
    TQ_ASSERT(at < journal->capacity);
    journal->kind[at] = batch->kind[i];
    journal->u[at] = batch->u[i];
    journal->v[at] = batch->v ? batch->v[i] : 0;
    journal->x[at] = batch->x ? batch->x[i] : 0;
    journal->end++;
    kinds |= 1U << batch->kind[i];
  }
  return kinds;
}

tq_batch tq_journal_since(const tq_journal *journal, int64_t first) {
  TQ_ASSERT(journal->begin <= first && first <= journal->end);
  if (first == journal->end) return (tq_batch){0};
  int32_t at = (int32_t)(first - journal->begin);
  return (tq_batch){.count = length_of(journal) - at,
                    .kind = journal->kind + at,
                    .u = journal->u + at,
                    .v = journal->v + at,
                    .x = journal->x + at};
}

bool tq_journal_reserve(tq_journal *journal, const tq_batch *batch) {
  int32_t needed = length_of(journal) + batch->count - batch->ask_count;
  if (needed <= journal->capacity) return true;
  int32_t capacity = tq_max(needed, 2 * journal->capacity);
  tq_journal larger = {tq_arena_beside(&journal->arena), journal->begin, journal->begin,
                       .capacity = capacity};
  larger.kind = tq_new(&larger.arena, uint8_t, capacity);
  larger.u = tq_new(&larger.arena, int32_t, capacity);
  larger.v = tq_new(&larger.arena, int32_t, capacity);
  larger.x = tq_new(&larger.arena, int64_t, capacity);
  if (tq_failed(&larger.arena)) {
    tq_arena_clear(&larger.arena);
    return false;
  }
  tq_batch held = tq_journal_since(journal, journal->begin);
  tq_journal_append(&larger, &held);
  tq_arena_clear(&journal->arena);
  *journal = larger;
  return true;
}

void tq_journal_forget(tq_journal *journal, int64_t first) {
  TQ_ASSERT(journal->begin <= first && first <= journal->end);
  int32_t gone = (int32_t)(first - journal->begin);
  journal->begin = first;
  for (int32_t i = 0; i < length_of(journal); i++) {
    journal->kind[i] = journal->kind[gone + i];
    journal->u[i] = journal->u[gone + i];
    journal->v[i] = journal->v[gone + i];
    journal->x[i] = journal->x[gone + i];
  }
}
