// The algorithm "strand-walk": as walk.h, but a strand (tree/strands.h) at a time.
// O(strands on the path + TQ_STRAND).
//
// Each strand keeps its summary, and a change that its numbers have yet to get. It suits a tree
// that is deep but seldom branches, where a path meets many heavy paths and all of them are long.
//
// This header is generic. Before including it, include a question's summary.h.
#pragma once

#include "query/updates/updatable.h"
#include "tree/strands.h"

typedef struct Strand {
  Summary summary; // from the top down, with the pending change
  Change pending;
  tq_node first, last;
  struct Strand *above;
} Strand;

typedef struct {
  tq_updatable base;
  int64_t *numbers;   // by node
  Strand **strand_of; // by node
} Index;

// The nodes are part of one strand, or none.
TQ_HOT Summary summarise_part(const Index *index, const Strand *strand, tq_node first,
                              tq_node last) {
  if (overwrites(strand->pending)) return changed(zeros(last + 1 - first), strand->pending);
  Summary summary = empty();
  for (tq_node x = first; x <= last; x++) summary = extended(summary, index->numbers[x]);
  TQ_WORK(last + 1 - first);
  return changed(summary, strand->pending);
}

// Hands the pending change down, which leaves the summary as it is.
static inline void open_strand(const Index *index, Strand *strand) {
  Change pending = strand->pending;
  strand->pending = no_change();
  for (tq_node x = strand->first; is_change(pending) && x <= strand->last; x++)
    index->numbers[x] = changed_number(index->numbers[x], pending);
}

static inline void rescan(const Index *index, Strand *strand) {
  strand->summary = summarise_part(index, strand, strand->first, strand->last);
}

TQ_HOT void change_part(const Index *index, Strand *strand, tq_node first, tq_node last,
                        Change change) {
  open_strand(index, strand);
  for (tq_node x = first; x <= last; x++)
    index->numbers[x] = changed_number(index->numbers[x], change);
  rescan(index, strand);
}

// Both climbs go from x up to the first strand that starts no later than `stop`. They leave that
// one out, and return it. This one also gives what it has passed, from the top down.
TQ_HOT const Strand *summarise_up(const Index *index, tq_node x, tq_node stop, Summary *passed) {
  const Strand *at = index->strand_of[x];
  Summary below = empty();
  if (at->first > stop) {
    below = summarise_part(index, at, at->first, x);
    for (at = at->above; at->first > stop; at = at->above) {
      below = join(at->summary, below);
      TQ_WORK(1);
    }
  }
  *passed = below;
  return at;
}

TQ_HOT Strand *change_up(const Index *index, tq_node x, tq_node stop, Change change) {
  Strand *at = index->strand_of[x];
  if (at->first <= stop) return at;
  change_part(index, at, at->first, x, change);
  for (at = at->above; at->first > stop; at = at->above) {
    at->summary = changed(at->summary, change);
    at->pending = compose(at->pending, change);
    TQ_WORK(1);
  }
  return at;
}

// The later end climbs to the strand with the LCA. Unless the earlier end is in it too, the LCA is
// that strand's last node.
static Summary summarise_in_tree(const Index *index, tq_node u, tq_node v) {
  tq_node early = tq_min(u, v), late = tq_max(u, v);
  Summary to_late, to_early;
  const Strand *top = summarise_up(index, late, early, &to_late);
  summarise_up(index, early, top->last, &to_early);
  Summary middle =
      summarise_part(index, top, tq_min(early, top->last) + ON_EDGES, tq_min(late, top->last));
  Summary whole = join(reversed(to_early), join(middle, to_late));
  return u <= v ? whole : reversed(whole);
}

static void change_in_tree(const Index *index, tq_node u, tq_node v, Change change) {
  tq_node early = tq_min(u, v), late = tq_max(u, v);
  Strand *top = change_up(index, late, early, change);
  change_up(index, early, top->last, change);
  tq_node first = tq_min(early, top->last) + ON_EDGES, last = tq_min(late, top->last);
  if (first <= last) change_part(index, top, first, last, change);
}

static int64_t ask(tq_updatable *base, tq_node u, tq_node v) {
  const Index *index = (Index *)base;
  tq_path path = {u, v};
  if (!ON_EDGES || !base->ring || !tq_crosses_ring(base->ring, &path))
    return answer_of(summarise_in_tree(index, u, v));
  Summary across = join(summarise_in_tree(index, path.u, base->ring->far),
                        summarise_part(index, index->strand_of[0], 0, 0));
  return answer_of(join(across, summarise_in_tree(index, 0, path.v)));
}

static void change_path(tq_updatable *base, tq_node u, tq_node v, int64_t x) {
  const Index *index = (Index *)base;
  tq_path path = {u, v};
  if (ON_EDGES && base->ring && tq_crosses_ring(base->ring, &path)) {
    change_in_tree(index, path.u, base->ring->far, change_of(x));
    change_part(index, index->strand_of[0], 0, 0, change_of(x));
    path.u = 0;
  }
  change_in_tree(index, path.u, path.v, change_of(x));
}

static void change_node(tq_updatable *base, tq_node node, bool add, int64_t x) {
  const Index *index = (Index *)base;
  open_strand(index, index->strand_of[node]);
  index->numbers[node] = add ? index->numbers[node] + x : x;
  rescan(index, index->strand_of[node]);
}

static void *build_strand_walk(tq_arena *arena, const tq_input *input) {
  Index *index = tq_updatable_new(arena, sizeof *index, input, SCOPE);
  if (!index) return NULL;
  const tq_tree *tree = index->base.tree;
  index->base.calls = (tq_updatable_calls){ask, change_path, change_node};
  index->numbers = tq_numbers_by_node(arena, &index->base);
  index->strand_of = tq_new(arena, Strand *, tree->count);
  Strand *next = tq_new(arena, Strand, tq_count_strands(tree));
  if (!index->numbers || !index->strand_of || !next) return NULL;
  for (tq_node first = 0, end; first < tree->count; first = end, next++) {
    end = tq_strand_end(tree, first);
    *next = (Strand){empty(), no_change(), first, end - 1,
                     first ? index->strand_of[tree->parent[first]] : NULL};
    rescan(index, next);
    for (tq_node x = first; x < end; x++) index->strand_of[x] = next;
  }
  return index;
}
