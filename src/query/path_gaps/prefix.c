// Squared gaps on a path, by prefix sums for each colour. With c colours, O(n) to build and
// O(min(c, length)) for each of the O(log n) segments of a path.
//
// Sort the nodes by colour, then by number. The nodes of one colour within a segment are then
// consecutive, so their gaps are a difference of prefix sums, and only the first and last of them
// must be joined to the rest of the path. Where each colour's nodes start is stored only at
// checkpoints, about c nodes apart; the nodes outside the checkpoints are taken one by one.
#include "query/path_gaps/gaps.h"
#include "query/walking.h"

typedef struct {
  int64_t value;
  uint64_t query; // which one saw it
} Sighting;

typedef struct {
  const tq_input *input;
  const int32_t *colour; // by node
  const int64_t *value;  // by node
  int32_t colour_count, checkpoint_bits;
  int32_t *next_slot;    // by checkpoint and colour: where the nodes from there on are sorted to
  int64_t *sorted_value; // by slot
  tq_wide *gaps_up_to;   // by slot
  Sighting *latest;      // by colour
  uint64_t query;
} Index;

static void *build(tq_arena *arena, const tq_input *input) {
  const tq_coloured_values *nodes = tq_colour_and_value_nodes(arena, input);
  Index *index = tq_new(arena, Index, 1);
  if (!index) return NULL;
  int32_t n = input->tree->count, colours = nodes->colours->limit;
  int32_t bits = tq_max(2, tq_bit_width((uint64_t)colours) - 2);
  const int32_t *colour = nodes->colours->of;
  *index = (Index){input,
                   colour,
                   nodes->value,
                   colours,
                   bits,
                   .next_slot = tq_new(arena, int32_t, (int64_t)((n >> bits) + 1) * colours),
                   .sorted_value = tq_new(arena, int64_t, n),
                   .gaps_up_to = tq_new(arena, tq_wide, n),
                   .latest = tq_new_zeroed(arena, Sighting, colours)};
  int32_t *next = tq_new_zeroed(arena, int32_t, colours + 1);
  if (tq_failed(arena)) return NULL;

  for (tq_node x = 0; x < n; x++) next[colour[x] + 1]++;
  for (int32_t c = 0; c < colours; c++) next[c + 1] += next[c];
  for (tq_node x = 0; x <= n; x++) {
    if (x % (1 << bits) == 0)
      memcpy(index->next_slot + (size_t)(x >> bits) * (size_t)colours, next,
             (size_t)colours * sizeof *next);
    if (x < n) index->sorted_value[next[colour[x]]++] = nodes->value[x];
  }
  index->gaps_up_to[0] = 0;
  for (int32_t slot = 1; slot < n; slot++)
    index->gaps_up_to[slot] =
        index->gaps_up_to[slot - 1] +
        tq_squared_gap(index->sorted_value[slot], index->sorted_value[slot - 1]);
  return index;
}

// Continues a colour with values that start at `first` and end at `last`; returns the gap made.
static inline uint64_t join(Index index, int32_t colour, int64_t first, int64_t last,
                            int32_t left_out) {
  Sighting before = index.latest[colour];
  index.latest[colour] = (Sighting){last, index.query};
  uint64_t counts = (before.query == index.query) & (colour != left_out);
  return tq_squared_gap(first, before.value) & -counts;
}

static inline tq_wide join_nodes(Index index, tq_range nodes, bool upward, int32_t left_out) {
  tq_wide sum = 0;
  int32_t step = upward ? -1 : 1;
  tq_node x = upward ? nodes.end - 1 : nodes.begin;
  for (int32_t left = nodes.end - nodes.begin; left > 0; left--, x += step)
    sum += join(index, index.colour[x], index.value[x], index.value[x], left_out);
  TQ_WORK(nodes.end - nodes.begin);
  return sum;
}

static inline tq_wide join_colours(Index index, tq_range checkpoints, bool upward,
                                   int32_t left_out) {
  const int32_t *begin = index.next_slot + (size_t)checkpoints.begin * (size_t)index.colour_count;
  const int32_t *end = index.next_slot + (size_t)checkpoints.end * (size_t)index.colour_count;
  tq_wide sum = 0;
  for (int32_t colour = 0; colour < index.colour_count; colour++) {
    int32_t top = begin[colour], bottom = end[colour] - 1;
    if (top > bottom || colour == left_out) continue;
    sum += index.gaps_up_to[bottom] - index.gaps_up_to[top];
    sum += join(index, colour, index.sorted_value[upward ? bottom : top],
                index.sorted_value[upward ? top : bottom], left_out);
  }
  TQ_WORK(index.colour_count);
  return sum;
}

static int64_t sum_gaps(void *built, tq_path path) {
  ((Index *)built)->query++;
  Index index = *(Index *)built;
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
    if (rest.end - rest.begin >= 6 << bits) { // longer than there are colours
      tq_range checkpoints = {(rest.begin + (1 << bits) - 1) >> bits, rest.end >> bits};
      tq_range above = {rest.begin, checkpoints.begin << bits},
               below = {checkpoints.end << bits, rest.end};
      sum += join_nodes(index, upward ? below : above, upward, left_out);
      sum += join_colours(index, checkpoints, upward, left_out);
      rest = upward ? above : below;
    }
    sum += join_nodes(index, rest, upward, left_out);
  }
  return tq_gaps_answer(sum);
}

static bool answer(tq_arena *arena, void *index, const tq_batch *batch, int64_t *answers) {
  return tq_answer_each_path(((Index *)index)->input, batch, sum_gaps, index, answers) &&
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
