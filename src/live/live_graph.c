// The truth is the arrays, as they once were, plus a journal of the updates since. Indexes are only
// caches: one replays the updates that it missed if its question takes them, and is rebuilt when
// any other changes an array that it reads. A batch enters the journal only once it has succeeded,
// so undoing a refused one is just throwing away the index that ran it.
#include "live/live_graph.h"

#include "live/index_cache.h"
#include "live/journal.h"
#include "live/repaint.h"
#include "query/choice/survey.h"
#include "query/questions.h"
#include "query/updates/history.h"

#include <string.h>

struct tq_live_graph {
  tq_context *context;
  tq_arena arena; // holds this record too
  tq_input input;
  int64_t *colours, *values, *weights; // the input's own, like the marks
  bool *marks;
  tq_journal journal;
  int64_t settled;    // how many updates the arrays reflect
  unsigned unsettled; // the set of the kinds of those since
  tq_cached *cache;
};

static void *copy_of(tq_arena *arena, const void *items, int32_t count, size_t item_size) {
  void *copy = items ? tq_allocate(arena, count, item_size, false) : NULL;
  return copy ? memcpy(copy, items, (size_t)count * item_size) : NULL;
}

tq_live_graph *tq_live_create(tq_context *context, tq_structure structure, const tq_input *input) {
  tq_arena arena = tq_arena_beside(&context->scratch);
  tq_live_graph *live = tq_new_zeroed(&arena, tq_live_graph, 1);
  if (!live) return NULL;
  tq_graph graph = input->graph;
  int32_t n = graph.vertex_count;
  graph.edges = copy_of(&arena, graph.edges, graph.edge_count, sizeof(tq_edge));
  live->values = copy_of(&arena, input->values, n, sizeof(int64_t));
  live->weights = copy_of(&arena, input->weights, graph.edge_count, sizeof(int64_t));
  live->marks = tq_new_zeroed(&arena, bool, structure == TQ_TREE ? n : 0);
  live->colours = copy_of(&arena, input->colours, n, sizeof(int64_t));
  live->input = (tq_input){graph,       live->colours, live->values,   live->weights,
                           input->root, live->marks,   .lasting = true};
  if (tq_failed(&arena) || !tq_prepare(&arena, structure, &live->input)) {
    tq_arena_clear(&arena);
    return NULL;
  }
  live->context = context;
  live->journal.arena = tq_arena_beside(&arena);
  live->arena = arena;
  return live;
}

void tq_live_destroy(tq_live_graph *live) {
  if (!live) return;
  tq_cache_drop_older(&live->cache, INT64_MAX);
  tq_arena_clear(&live->journal.arena);
  tq_arena arena = live->arena;
  tq_arena_clear(&arena);
}

const tq_input *tq_live_input(const tq_live_graph *live) { return &live->input; }

// Whether the question takes some updates of the arrays that it reads.
static bool replays(const tq_question *question) {
  return tq_updates_of(question->reads) & question->updates;
}

// The set of the other updates of those arrays.
static unsigned spoilt_by(const tq_question *question) {
  return tq_updates_of(question->reads) & ~question->updates;
}

static bool check_values(tq_live_graph *live, unsigned reads) {
  tq_interval allowed = tq_allowed_numbers(&live->input, reads, TQ_VALUES);
  for (tq_vertex v = 0; v < live->input.graph.vertex_count; v++)
    if (!tq_is_within(allowed, live->values[v]))
      return tq_fail(
          &live->context->error, TQ_RANGE,
          allowed.most == 1
              ? "expected every value to be %lld or %lld, found %lld at vertex %d"
              : "expected every value to be from %lld to %lld, found %lld at position %d",
          (long long)allowed.least, (long long)allowed.most, (long long)live->values[v],
          v + live->input.graph.first_vertex);
  return true;
}

static tq_cached *find_or_build(tq_live_graph *live, const tq_question *question,
                                const tq_algorithm *algorithm) {
  tq_cached *cached = tq_cache_find(live->cache, question, algorithm);
  if (cached) return cached;
  if (question->reads & TQ_VALUES && !check_values(live, question->reads)) return NULL;
  cached = tq_cache_build(&live->cache, &live->arena, question, algorithm, &live->input);
  if (cached) cached->seen = live->settled;
  return cached;
}

// Runs the batch on an index that is up to date. The index is then ahead of the journal, until
// `finish` either catches the journal up or drops the index.
static bool run(tq_live_graph *live, const tq_question *question, const tq_algorithm *wanted,
                const tq_batch *batch, int64_t *answers) {
  tq_context *context = live->context;
  const tq_algorithm *algorithm = tq_pick_algorithm(question, wanted, &live->input, batch);
  context->algorithm = algorithm->id;
  tq_cached *cached = find_or_build(live, question, algorithm);
  if (!cached) return false;
  tq_mark mark = tq_arena_mark(&context->scratch);
  bool done = true;
  if (replays(question) && cached->seen < live->journal.end) {
    tq_batch missed = tq_journal_since(&live->journal, cached->seen);
    done = algorithm->answer(&context->scratch, cached->index, &missed, NULL);
  }
  tq_lap(context, TQ_BUILD);
  done = done && algorithm->answer(&context->scratch, cached->index, batch, answers);
  tq_arena_rewind(&context->scratch, mark);
  tq_lap(context, TQ_QUERY);
  cached->seen = done ? live->journal.end + batch->count - batch->ask_count : TQ_NONE;
  if (!done) tq_cache_drop_older(&live->cache, 0);
  return done;
}

// A value is the sum of the path from its vertex to itself, and a weight is the heaviest edge
// between its ends. So these questions can check and recall any update.
static const tq_question *const VALUE_KEEPER = &tq_path_sum_question;
static const tq_question *const WEIGHT_KEEPER = &tq_path_max_question;

// The current numbers that a keeper reads, in scratch memory.
static int64_t *recall(tq_live_graph *live, const tq_question *keeper) {
  tq_arena *scratch = &live->context->scratch;
  const tq_graph *graph = &live->input.graph;
  bool of_edges = keeper->reads & TQ_WEIGHTS;
  int32_t count = of_edges ? graph->edge_count : graph->vertex_count;
  uint8_t *asks = tq_new_zeroed(scratch, uint8_t, count);
  int32_t *u = tq_new(scratch, int32_t, count), *v = tq_new(scratch, int32_t, count);
  int64_t *numbers = tq_new(scratch, int64_t, count);
  if (tq_failed(scratch)) return NULL;
  for (int32_t i = 0; i < count; i++) {
    u[i] = of_edges ? graph->edges[i].u : i;
    v[i] = of_edges ? graph->edges[i].v : i;
  }
  return run(live, keeper, NULL, &(tq_batch){count, count, asks, u, .v = v}, numbers) ? numbers
                                                                                      : NULL;
}

bool tq_live_settle(tq_live_graph *live) {
  tq_arena *scratch = &live->context->scratch;
  tq_mark mark = tq_arena_mark(scratch);
  const tq_graph *graph = &live->input.graph;
  unsigned along_paths = live->unsettled & (TQ_PATH_UPDATES | TQ_RANGE_ADDITIONS);
  int64_t *values = along_paths & TQ_VALUE_UPDATES ? recall(live, VALUE_KEEPER) : NULL;
  int64_t *weights = along_paths & TQ_WEIGHT_UPDATES ? recall(live, WEIGHT_KEEPER) : NULL;
  if (tq_failed(scratch)) return false;

  tq_batch updates = tq_journal_since(&live->journal, live->settled);
  if (live->unsettled & TQ_COLOUR_UPDATES) {
    if (!tq_repaint(scratch, &live->input, &updates, live->colours)) return false;
    tq_forget_colour_count(&live->input);
  }
  for (int32_t i = 0; i < updates.count; i++) {
    int32_t at = updates.u[i];
    if (updates.kind[i] == TQ_SET_WEIGHT) live->weights[at] = updates.x[i];
    if (updates.kind[i] == TQ_SET_VALUE) live->values[at] = updates.x[i];
    if (updates.kind[i] == TQ_ADD_VALUE && !values) live->values[at] += updates.x[i];
    if (updates.kind[i] == TQ_MARK) live->marks[at] = true;
    if (updates.kind[i] == TQ_TOGGLE_MARK) live->marks[at] ^= true;
  }
  if (values) memcpy(live->values, values, (size_t)graph->vertex_count * sizeof *values);
  if (weights) memcpy(live->weights, weights, (size_t)graph->edge_count * sizeof *weights);
  tq_arena_rewind(scratch, mark);
  live->settled = live->journal.end;
  live->unsettled = 0;
  return true;
}

// Makes room in the journal. An index that is n updates behind is cheaper to rebuild than to
// catch up, so older updates are forgotten.
static bool begin(tq_live_graph *live, const tq_batch *batch) {
  tq_journal *journal = &live->journal;
  int64_t kept = live->input.graph.vertex_count + 64;
  if (journal->end - journal->begin > 2 * kept) {
    if (!tq_live_settle(live)) return false;
    for (tq_cached *cached = live->cache; cached; cached = cached->next)
      if (!replays(cached->question)) cached->seen = journal->end;
    tq_cache_drop_older(&live->cache, journal->end - kept);
    tq_journal_forget(journal, journal->end - kept);
  }
  return tq_journal_reserve(journal, batch);
}

// Commits the batch, or undoes it if anything failed. `history` is from before it.
static bool finish(tq_live_graph *live, const tq_batch *batch, tq_history history) {
  bool done = !tq_failed(&live->arena);
  unsigned kinds = done ? tq_journal_append(&live->journal, batch) : 0;
  live->unsettled |= kinds;
  if (!done) live->input.history = history;
  for (tq_cached *cached = live->cache; cached; cached = cached->next) {
    bool stale = spoilt_by(cached->question) & kinds;
    if (stale || cached->seen > live->journal.end) cached->seen = TQ_NONE;
  }
  tq_cache_drop_older(&live->cache, 0);
  return done;
}

bool tq_live_run(tq_live_graph *live, const tq_question *question, const tq_algorithm *algorithm,
                 const tq_batch *batch, int64_t *answers) {
  tq_history history = live->input.history;
  bool reads_arrays = spoilt_by(question) & live->unsettled;
  if (begin(live, batch) && (!reads_arrays || tq_live_settle(live)))
    run(live, question, algorithm, batch, answers);
  return finish(live, batch, history);
}

// The journal alone can take updates, unless they might overflow.
static bool check_updates(tq_live_graph *live, const tq_question *keeper, const tq_batch *batch,
                          unsigned kinds) {
  bool safe = !(kinds & keeper->updates) || !keeper->may_overflow(&live->input);
  return safe || run(live, keeper, NULL, batch, NULL);
}

bool tq_live_update(tq_live_graph *live, const tq_batch *batch) {
  tq_input *input = &live->input;
  tq_history history = input->history;
  if (!begin(live, batch)) return false;
  unsigned kinds = tq_record_batch(input, batch);
  if (check_updates(live, VALUE_KEEPER, batch, kinds))
    check_updates(live, WEIGHT_KEEPER, batch, kinds);
  return finish(live, batch, history);
}

bool tq_live_set_scores(tq_live_graph *live, tq_scores scores) {
  int32_t n = live->input.graph.vertex_count;
  if (!tq_live_settle(live)) return false;
  for (tq_vertex v = 0; v < n; v++)
    if (live->colours[v] < 0 || live->colours[v] >= scores.colour_count)
      return tq_fail(&live->context->error, TQ_RANGE,
                     "expected a colour with a worth, from 0 to %d, found %lld at vertex %d",
                     scores.colour_count - 1, (long long)live->colours[v], v);
  tq_mark mark = tq_arena_mark(&live->arena);
  scores.worths = copy_of(&live->arena, scores.worths, scores.colour_count, sizeof(int64_t));
  scores.factors = copy_of(&live->arena, scores.factors, n, sizeof(int64_t));
  if (tq_failed(&live->arena)) tq_arena_rewind(&live->arena, mark);
  else live->input.scores = scores;
  return !tq_failed(&live->arena);
}
