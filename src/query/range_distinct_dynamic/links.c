#include "query/range_distinct_dynamic/links.h"

#include "base/bit_tree.h"

// Every colour that a position ever has gets a slot, and the slots are sorted by colour and then
// position. Among those in use, a position's neighbours in its chain are then the slots beside it.
typedef struct {
  tq_keyed *slots; // the key is the label, and the index the position
  tq_bit_tree in_use;
  tq_link_events events;
} Chains;

static inline void link(Chains *chains, int32_t first, int32_t last, int32_t change) {
  if (first != TQ_NONE && last != TQ_NONE)
    chains->events.list[chains->events.count++] = (tq_link_event){first, last, change, TQ_NONE};
}

static inline int32_t position_if_alike(const Chains *chains, int32_t slot, int32_t other) {
  bool alike = other != TQ_NONE && chains->slots[other].key == chains->slots[slot].key;
  return alike ? chains->slots[other].index : TQ_NONE;
}

// A position that enters a chain comes between its neighbours there.
TQ_HOT void splice(Chains *chains, int32_t slot, int32_t change) {
  int32_t before = position_if_alike(chains, slot, tq_previous_member(&chains->in_use, slot));
  int32_t after = position_if_alike(chains, slot, tq_next_member(&chains->in_use, slot));
  if (change == TQ_ENTER) link(chains, before, after, TQ_LEAVE);
  link(chains, before, chains->slots[slot].index, change);
  link(chains, chains->slots[slot].index, after, change);
  if (change == TQ_LEAVE) link(chains, before, after, TQ_ENTER);
  (change == TQ_ENTER ? tq_bit_tree_insert : tq_bit_tree_erase)(&chains->in_use, slot);
}

// Fills `slots`. Returns the slot of each position's first colour, and then that of each update.
static int32_t *sort_slots(tq_arena *arena, const tq_timed_batch *timed, int32_t n,
                           tq_keyed *slots) {
  int32_t count = n + timed->update_count, *slot_of = tq_new(arena, int32_t, count);
  if (!slot_of) return NULL;
  const tq_relabel *updates = timed->timeline.updates;
  for (int32_t i = 0; i < count; i++)
    slots[i] = (tq_keyed){(uint32_t)(i < n ? i : updates[i - n].item), i};
  if (!tq_sort(arena, slots, count, tq_bit_width((uint64_t)n))) return NULL;
  for (int32_t slot = 0; slot < count; slot++) {
    int32_t i = slots[slot].index;
    slots[slot].key = (uint32_t)(i < n ? timed->timeline.label[i] : updates[i - n].after);
  }
  if (!tq_sort(arena, slots, count, tq_bit_width((uint64_t)timed->label_count))) return NULL;
  for (int32_t slot = 0; slot < count; slot++) {
    int32_t i = slots[slot].index;
    slot_of[i] = slot;
    slots[slot].index = i < n ? i : updates[i - n].item;
  }
  return slot_of;
}

tq_link_events tq_list_link_events(tq_arena *arena, tq_recolouring *index, const tq_batch *batch,
                                   int64_t *answers) {
  tq_timed_batch timed;
  if (!tq_lay_out_in_time(arena, index, batch, &timed)) return (tq_link_events){0};
  if (batch->ask_count == 0) return (tq_link_events){tq_new(arena, tq_link_event, 0), 0};
  int32_t n = index->input->graph.vertex_count, slot_count = n + timed.update_count;
  Chains chains = {
      tq_new(arena, tq_keyed, slot_count),
      tq_bit_tree_new(arena, slot_count),
      {tq_new(arena, tq_link_event, n + 6 * timed.update_count + batch->ask_count), 0}};
  int32_t *slot_of = sort_slots(arena, &timed, n, chains.slots);
  if (!slot_of) return (tq_link_events){0};

  for (int32_t i = 0; i < n; i++) splice(&chains, slot_of[i], TQ_ENTER);
  for (int32_t query = 0, time = 0; query < batch->ask_count; query++) {
    for (; time < timed.timeline.time_of[query]; time++) {
      int32_t *slot = &slot_of[timed.timeline.updates[time].item];
      splice(&chains, *slot, TQ_LEAVE);
      *slot = slot_of[n + time];
      splice(&chains, *slot, TQ_ENTER);
    }
    int32_t begin = timed.queries.u[query], end = timed.queries.v[query];
    answers[query] = end - begin;
    if (begin < end)
      chains.events.list[chains.events.count++] = (tq_link_event){begin, end - 1, 0, query};
  }
  return chains.events;
}
