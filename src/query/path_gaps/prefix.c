// Squared gaps on a path, by prefix sums for each colour. With c colours, O(n) to build and
// O(min(c, length)) for each of the O(log n) segments of a path.
//
// At checkpoints about c nodes apart, each colour has a record: the sum of its gaps so far, and its
// values on either side. Between two checkpoints, a colour's gaps are a difference of two sums, and
// only its first and last value must be joined to the rest of the path. The nodes outside the
// checkpoints are taken one by one.
#include "query/path_gaps/gaps.h"
#include "query/walking.h"

typedef struct {
  int64_t value;
  uint64_t query; // which one saw it
} Sighting;

// Fewer than 2^32 gaps of up to 2^63 need 96 bits, which makes a record half a cache line.
typedef struct {
  uint64_t gaps_low;
  uint32_t gaps_high;
  int32_t count;         // of the colour's nodes before the checkpoint
  int64_t before, after; // the values of its nearest nodes, or stand-ins
} Record;

static inline tq_wide gaps_in(const Record *record) {
  return (tq_wide)record->gaps_high << 64 | record->gaps_low;
}

typedef struct {
  const tq_input *input;
  const int32_t *colour; // by node
  const int64_t *value;  // by node
  int32_t colour_count, checkpoint_bits;
  Record *records;  // by checkpoint and colour
  Sighting *latest; // by colour
  uint64_t query;
  bool may_overflow;
} Index;

static inline Record *records_at(Index index, int32_t checkpoint) {
  return index.records + (size_t)checkpoint * (size_t)index.colour_count;
}

static bool may_overflow(const int64_t *value, int32_t n) {
  tq_interval all = tq_interval_of(value, n);
  return tq_squared_gap(all.least, all.most) > (uint64_t)(INT64_MAX / n);
}

// `running` is room for a record of each colour.
TQ_HOT void fill_records(Index index, Record *running, int32_t n) {
  int32_t bits = index.checkpoint_bits, within = (1 << bits) - 1;
  // A colour's first gap is from a stand-in, and join_colours takes it off again. The stand-in must
  // be one of the values, so that may_overflow covers that gap too.
  for (int32_t c = 0; c < index.colour_count; c++) running[c] = (Record){.before = index.value[0]};
  for (tq_node x = 0; x <= n; x++) {
    if ((x & within) == 0)
      memcpy(records_at(index, x >> bits), running, (size_t)index.colour_count * sizeof *running);
    if (x == n) break;
    Record *record = &running[index.colour[x]];
    tq_wide gaps = gaps_in(record) + tq_squared_gap(record->before, index.value[x]);
    *record =
        (Record){(uint64_t)gaps, (uint32_t)(gaps >> 64), record->count + 1, index.value[x], 0};
  }
  for (tq_node x = n - 1; x >= 0; x--) {
    running[index.colour[x]].after = index.value[x];
    for (int32_t c = 0; (x & within) == 0 && c < index.colour_count; c++)
      records_at(index, x >> bits)[c].after = running[c].after;
  }
}

static void *build(tq_arena *arena, const tq_input *input) {
  const tq_coloured_values *nodes = tq_colour_and_value_nodes(arena, input);
  Index *index = tq_new(arena, Index, 1);
  if (!index) return NULL;
  int32_t n = input->tree->count, colours = nodes->colours->limit;
  int32_t bits = tq_max(2, tq_bit_width((uint64_t)colours) - 1);
  *index = (Index){input,
                   nodes->colours->of,
                   nodes->value,
                   colours,
                   bits,
                   .records = tq_new(arena, Record, (int64_t)((n >> bits) + 1) * colours),
                   .latest = tq_new_zeroed(arena, Sighting, colours),
                   .may_overflow = may_overflow(nodes->value, n)};
  tq_mark mark = tq_arena_mark(arena);
  Record *running = tq_new(arena, Record, colours);
  if (tq_failed(arena)) return NULL;
  fill_records(*index, running, n);
  tq_arena_rewind(arena, mark);
  return index;
}

// In these, `wide` is a constant. Where it is false, the compiler drops the upper half of each sum.
TQ_TEMPLATE uint64_t gap_between(int64_t a, int64_t b, bool wide) {
  uint64_t gap = (uint64_t)a - (uint64_t)b;
  return wide ? tq_squared_gap(a, b) : gap * gap;
}

// Continues a colour with values that start at `first` and end at `last`; returns the gap made.
TQ_TEMPLATE uint64_t join(Index index, int32_t colour, int64_t first, int64_t last,
                          int32_t left_out, bool wide) {
  Sighting before = index.latest[colour];
  index.latest[colour] = (Sighting){last, index.query};
  uint64_t counts = (before.query == index.query) & (colour != left_out);
  return gap_between(first, before.value, wide) & -counts;
}

TQ_TEMPLATE tq_wide join_nodes(Index index, tq_range nodes, bool upward, int32_t left_out,
                               bool wide) {
  tq_wide sum = 0;
  int32_t step = upward ? -1 : 1;
  tq_node x = upward ? nodes.end - 1 : nodes.begin;
  for (int32_t left = nodes.end - nodes.begin; left > 0; left--, x += step)
    sum += join(index, index.colour[x], index.value[x], index.value[x], left_out, wide);
  TQ_WORK(nodes.end - nodes.begin);
  return sum;
}

TQ_TEMPLATE tq_wide join_colours(Index index, tq_range checkpoints, bool upward, int32_t left_out,
                                 bool wide) {
  const Record *top = records_at(index, checkpoints.begin);
  const Record *bottom = records_at(index, checkpoints.end);
  tq_wide sum = 0;
  for (int32_t colour = 0; colour < index.colour_count; colour++, top++, bottom++) {
    if (top->count == bottom->count || colour == left_out) continue;
    sum += gaps_in(bottom) - gaps_in(top) - gap_between(top->before, top->after, wide);
    sum += join(index, colour, upward ? bottom->before : top->after,
                upward ? top->after : bottom->before, TQ_NONE, wide);
  }
  TQ_WORK(index.colour_count);
  return sum;
}

TQ_TEMPLATE tq_wide sum_gaps(Index *built, tq_path path, bool wide) {
  built->query++;
  Index index = *built;
  tq_segment segments[TQ_MOST_SEGMENTS];
  int32_t segment_count = tq_split_path(index.input->tree, path, true, segments),
          bits = index.checkpoint_bits;
  tq_node lca = path.u;
  for (int32_t i = 0; i < segment_count; i++) lca = tq_min(lca, segments[i].nodes.begin);
  int32_t left_out = index.colour[lca];

  tq_wide sum = 0;
  for (int32_t i = 0; i < segment_count; i++) {
    tq_range rest = segments[i].nodes;
    bool upward = segments[i].upward;
    if (rest.end - rest.begin >= 3 << bits) { // longer than there are colours
      tq_range checkpoints = {(rest.begin + (1 << bits) - 1) >> bits, rest.end >> bits};
      tq_range above = {rest.begin, checkpoints.begin << bits},
               below = {checkpoints.end << bits, rest.end};
      sum += join_nodes(index, upward ? below : above, upward, left_out, wide);
      sum += join_colours(index, checkpoints, upward, left_out, wide);
      rest = upward ? above : below;
    }
    sum += join_nodes(index, rest, upward, left_out, wide);
  }
  return sum;
}

static int64_t sum_narrow(void *index, tq_path path) {
  return (int64_t)sum_gaps(index, path, false);
}

static int64_t sum_wide(void *index, tq_path path) {
  return tq_gaps_answer(sum_gaps(index, path, true));
}

static bool answer(tq_arena *arena, void *untyped, const tq_batch *batch, int64_t *answers) {
  Index *index = untyped;
  return tq_answer_each_path(index->input, batch, index->may_overflow ? sum_wide : sum_narrow,
                             index, answers) &&
         tq_gaps_fit(arena->error, answers, batch->count);
}

const tq_algorithm tq_path_gaps_prefix = {
    .id = "prefix",
    .complexity = "O(n + q · colours · log n)",
    .idea = "Keeps prefix sums of the gaps of each colour along the heavy paths. Best with few "
            "colours.",
    .file = __FILE__,
    .build = build,
    .answer = answer,
};
