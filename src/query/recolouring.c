#include "query/recolouring.h"

#include "base/compress.h"

#include <string.h>

static int32_t item_of(const tq_input *input, tq_vertex v) {
  return input->tree ? input->tree->node_of[v] : v;
}

void *tq_recolouring_build(tq_arena *arena, const tq_input *input) {
  tq_recolouring *index = tq_new(arena, tq_recolouring, 1);
  int64_t *colours = tq_new(arena, int64_t, input->graph.vertex_count);
  if (tq_failed(arena)) return NULL;
  for (tq_vertex v = 0; v < input->graph.vertex_count; v++)
    colours[item_of(input, v)] = input->colours[v];
  *index = (tq_recolouring){input, colours};
  return index;
}

// `colours` has those of the n items, and then that of each update.
static bool label(tq_arena *arena, const int64_t *colours, int32_t n, tq_relabel *updates,
                  tq_timed_batch *timed) {
  int32_t count = n + timed->update_count;
  tq_ranks ranks = tq_compress(arena, colours, count, NULL);
  int64_t *colour_of = tq_new(arena, int64_t, ranks.distinct);
  if (tq_failed(arena)) return false;
  for (int32_t i = 0; i < count; i++) colour_of[ranks.of[i]] = colours[i];
  // Playing the updates tells what each one replaces. Then they are all taken back.
  for (int32_t t = 0; t < timed->update_count; t++) {
    updates[t].before = ranks.of[updates[t].item];
    updates[t].after = ranks.of[updates[t].item] = ranks.of[n + t];
  }
  for (int32_t t = timed->update_count; t-- > 0;) ranks.of[updates[t].item] = updates[t].before;
  timed->timeline.label = ranks.of;
  timed->label_count = ranks.distinct;
  timed->colour_of = colour_of;
  return true;
}

bool tq_lay_out_in_time(tq_arena *arena, tq_recolouring *index, const tq_batch *batch,
                        tq_timed_batch *timed) {
  int32_t asks = batch->ask_count, n = asks ? index->input->graph.vertex_count : 0;
  int32_t *u = tq_new(arena, int32_t, asks), *v = tq_new(arena, int32_t, asks);
  int32_t *time_of = tq_new(arena, int32_t, asks);
  tq_relabel *updates = tq_new(arena, tq_relabel, batch->count - asks);
  int64_t *colours = tq_new(arena, int64_t, n + batch->count - asks);
  if (tq_failed(arena)) return false;
  memcpy(colours, index->colours, (size_t)n * sizeof *colours);

  int32_t query = 0, time = 0;
  for (int32_t i = 0; i < batch->count; i++)
    if (batch->kind[i] == TQ_ASK) {
      u[query] = batch->u[i];
      v[query] = batch->v[i];
      time_of[query++] = time;
    } else if (batch->kind[i] == TQ_SET_COLOUR) {
      updates[time].item = item_of(index->input, batch->u[i]);
      colours[n + time] = index->colours[updates[time].item] = batch->x[i];
      time++;
    }
  *timed = (tq_timed_batch){.queries = {asks, asks, .u = u, .v = v},
                            .timeline = {.updates = updates, .time_of = time_of},
                            .update_count = time};
  return asks == 0 || label(arena, colours, n, updates, timed);
}
