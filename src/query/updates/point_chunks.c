#include "query/updates/point_chunks.h"

enum { POINT_KINDS = 1 << TQ_ASK | 1 << TQ_SET_VALUE | 1 << TQ_ADD_VALUE };

bool tq_answer_point_chunks(tq_arena *arena, tq_updatable *base, tq_perform_chunk *perform,
                            const tq_batch *batch, int64_t *answers) {
  for (int32_t first = 0; first < batch->count;) {
    int32_t most = tq_min(TQ_POINT_CHUNK, batch->count - first), count = 0;
    while (count < most && tq_is_among(POINT_KINDS, batch->kind[first + count])) count++;
    tq_batch chunk = {.count = tq_max(count, 1),
                      .kind = batch->kind + first,
                      .u = batch->u + first,
                      .v = batch->v ? batch->v + first : NULL,
                      .x = batch->x ? batch->x + first : NULL};
    if (count > 0) answers = perform(base, &chunk, answers);
    else if (!tq_updatable_answer(arena, base, &chunk, answers)) return false;
    first += chunk.count;
  }
  return true;
}
