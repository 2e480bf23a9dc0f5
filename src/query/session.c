// The truth is the arrays, as they once were, plus a journal of the updates since. Indexes are only
// caches: one that takes updates replays what it missed, and any other is rebuilt when an array
// that it reads has changed. A batch enters the journal only once it has succeeded, so undoing a
// refused one is just throwing away the index that ran it.
#include "query/session.h"

#include "query/history.h"
#include "query/index_cache.h"
#include "query/journal.h"
#include "query/questions.h"

#include <string.h>

struct tq_session {
  tq_context *context;
  tq_arena arena; // holds this record too
  tq_input input;
  int64_t *values, *weights; // the input's own
  tq_journal journal;
  int64_t settled;    // how many updates the arrays reflect
  unsigned unsettled; // the set of the kinds of those since
  tq_cached *cache;
};

static void *copy_of(tq_arena *arena, const void *items, int32_t count, size_t item_size) {
  void *copy = items ? tq_allocate(arena, count, item_size, false) : NULL;
  return copy ? memcpy(copy, items, (size_t)count * item_size) : NULL;
}

tq_session *tq_session_create(tq_context *context, tq_structure structure, const tq_input *input) {
  tq_arena arena = tq_arena_beside(&context->scratch);
  tq_session *session = tq_new_zeroed(&arena, tq_session, 1);
  if (!session) return NULL;
  tq_graph graph = input->graph;
  int32_t n = graph.vertex_count;
  graph.edges = copy_of(&arena, graph.edges, graph.edge_count, sizeof(tq_edge));
  session->values = copy_of(&arena, input->values, n, sizeof(int64_t));
  session->weights = copy_of(&arena, input->weights, graph.edge_count, sizeof(int64_t));
  const int64_t *colours = copy_of(&arena, input->colours, n, sizeof(int64_t));
  session->input =
      (tq_input){graph, colours, session->values, session->weights, input->root, .lasting = true};
  if (tq_failed(&arena) || !tq_prepare(&arena, structure, &session->input)) {
    tq_arena_clear(&arena);
    return NULL;
  }
  session->context = context;
  session->journal.arena = tq_arena_beside(&arena);
  session->arena = arena;
  return session;
}

void tq_session_destroy(tq_session *session) {
  if (!session) return;
  tq_cache_drop_older(&session->cache, INT64_MAX);
  tq_arena_clear(&session->journal.arena);
  tq_arena arena = session->arena;
  tq_arena_clear(&arena);
}

const tq_input *tq_session_input(const tq_session *session) { return &session->input; }

// The set of the updates that change what the question reads.
static unsigned updates_felt(const tq_question *question) {
  return (question->reads & TQ_VALUES ? TQ_VALUE_UPDATES : 0) |
         (question->reads & TQ_WEIGHTS ? TQ_WEIGHT_UPDATES : 0);
}

static bool check_binary(tq_session *session) {
  for (tq_vertex v = 0; v < session->input.graph.vertex_count; v++)
    if (session->values[v] != 0 && session->values[v] != 1)
      return tq_fail(&session->context->error, TQ_RANGE,
                     "expected every value to be 0 or 1, found %lld at vertex %d",
                     (long long)session->values[v], v + session->input.graph.first_vertex);
  return true;
}

static tq_cached *find_or_build(tq_session *session, const tq_question *question,
                                const tq_algorithm *algorithm) {
  tq_cached *cached = tq_cache_find(session->cache, question, algorithm);
  if (cached) return cached;
  if (question->reads & TQ_BINARY_VALUES && !check_binary(session)) return NULL;
  cached = tq_cache_build(&session->cache, &session->arena, question, algorithm, &session->input);
  if (cached) cached->seen = session->settled;
  return cached;
}

// Runs the batch on an index that is up to date. The index is then ahead of the journal, until
// `finish` either catches the journal up or drops the index.
static bool run(tq_session *session, const tq_question *question, const tq_algorithm *wanted,
                const tq_batch *batch, int64_t *answers) {
  tq_context *context = session->context;
  const tq_algorithm *algorithm = tq_pick_algorithm(question, wanted, &session->input, batch);
  context->algorithm = algorithm->id;
  tq_cached *cached = find_or_build(session, question, algorithm);
  if (!cached) return false;
  tq_mark mark = tq_arena_mark(&context->scratch);
  bool done = true;
  if (question->updates && cached->seen < session->journal.end) {
    tq_batch missed = tq_journal_since(&session->journal, cached->seen);
    done = algorithm->answer(&context->scratch, cached->index, &missed, NULL);
  }
  tq_lap(context, TQ_BUILD);
  done = done && algorithm->answer(&context->scratch, cached->index, batch, answers);
  tq_arena_rewind(&context->scratch, mark);
  tq_lap(context, TQ_QUERY);
  cached->seen = done ? session->journal.end + batch->count - batch->ask_count : TQ_NONE;
  if (!done) tq_cache_drop_older(&session->cache, 0);
  return done;
}

// A value is the sum of the path from its vertex to itself, and a weight is the heaviest edge
// between its ends. So these questions can check and recall any update.
static const tq_question *const VALUE_KEEPER = &tq_path_sum_question;
static const tq_question *const WEIGHT_KEEPER = &tq_path_max_question;

// The current numbers that a keeper reads, in scratch memory.
static int64_t *recall(tq_session *session, const tq_question *keeper) {
  tq_arena *scratch = &session->context->scratch;
  const tq_graph *graph = &session->input.graph;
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
  return run(session, keeper, NULL, &(tq_batch){count, count, asks, u, .v = v}, numbers) ? numbers
                                                                                         : NULL;
}

bool tq_session_settle(tq_session *session) {
  tq_arena *scratch = &session->context->scratch;
  tq_mark mark = tq_arena_mark(scratch);
  const tq_graph *graph = &session->input.graph;
  unsigned along_paths = session->unsettled & TQ_PATH_UPDATES;
  int64_t *values = along_paths & TQ_VALUE_UPDATES ? recall(session, VALUE_KEEPER) : NULL;
  int64_t *weights = along_paths & TQ_WEIGHT_UPDATES ? recall(session, WEIGHT_KEEPER) : NULL;
  if (tq_failed(scratch)) return false;

  tq_batch updates = tq_journal_since(&session->journal, session->settled);
  for (int32_t i = 0; i < updates.count; i++) {
    int32_t at = updates.u[i];
    if (updates.kind[i] == TQ_SET_WEIGHT) session->weights[at] = updates.x[i];
    if (updates.kind[i] == TQ_SET_VALUE) session->values[at] = updates.x[i];
    if (updates.kind[i] == TQ_ADD_VALUE && !values) session->values[at] += updates.x[i];
  }
  if (values) memcpy(session->values, values, (size_t)graph->vertex_count * sizeof *values);
  if (weights) memcpy(session->weights, weights, (size_t)graph->edge_count * sizeof *weights);
  tq_arena_rewind(scratch, mark);
  session->settled = session->journal.end;
  session->unsettled = 0;
  return true;
}

// Makes room in the journal. An index that is n updates behind is cheaper to rebuild than to
// catch up, so older updates are forgotten.
static bool begin(tq_session *session, const tq_batch *batch) {
  tq_journal *journal = &session->journal;
  int64_t kept = session->input.graph.vertex_count + 64;
  if (journal->end - journal->begin > 2 * kept) {
    if (!tq_session_settle(session)) return false;
    for (tq_cached *cached = session->cache; cached; cached = cached->next)
      if (!cached->question->updates) cached->seen = journal->end;
    tq_cache_drop_older(&session->cache, journal->end - kept);
    tq_journal_forget(journal, journal->end - kept);
  }
  return tq_journal_reserve(journal, batch);
}

// Commits the batch, or undoes it if anything failed. `history` is from before it.
static bool finish(tq_session *session, const tq_batch *batch, tq_history history) {
  bool done = !tq_failed(&session->arena);
  unsigned kinds = done ? tq_journal_append(&session->journal, batch) : 0;
  session->unsettled |= kinds;
  if (!done) session->input.history = history;
  for (tq_cached *cached = session->cache; cached; cached = cached->next) {
    bool stale = !cached->question->updates && updates_felt(cached->question) & kinds;
    if (stale || cached->seen > session->journal.end) cached->seen = TQ_NONE;
  }
  tq_cache_drop_older(&session->cache, 0);
  return done;
}

bool tq_session_run(tq_session *session, const tq_question *question, const tq_algorithm *algorithm,
                    const tq_batch *batch, int64_t *answers) {
  tq_history history = session->input.history;
  bool reads_arrays = !question->updates && updates_felt(question) & session->unsettled;
  if (begin(session, batch) && (!reads_arrays || tq_session_settle(session)))
    run(session, question, algorithm, batch, answers);
  return finish(session, batch, history);
}

// The journal alone can take updates, unless they might overflow.
static bool check_updates(tq_session *session, const tq_question *keeper, const tq_batch *batch,
                          unsigned kinds) {
  bool safe = !(kinds & keeper->updates) || !keeper->may_overflow(&session->input);
  return safe || run(session, keeper, NULL, batch, NULL);
}

bool tq_session_update(tq_session *session, const tq_batch *batch) {
  tq_input *input = &session->input;
  tq_history history = input->history;
  if (!begin(session, batch)) return false;
  unsigned kinds = tq_record_batch(input, batch);
  if (check_updates(session, VALUE_KEEPER, batch, kinds))
    check_updates(session, WEIGHT_KEEPER, batch, kinds);
  return finish(session, batch, history);
}
