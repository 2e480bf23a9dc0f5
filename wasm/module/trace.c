// Runs an algorithm's traced copy on one case of a text, and outputs what it records.
//
// The output is 64-bit words. Each event is the address of its name, a count, and that many
// numbers. It opens with the tree's numbering, and closes with the answers.
#include "base/trace.h"
#include "base/context.h"
#include "judge/read/reader.h"
#include "tree/ring.h"

#include <string.h>

enum { MOST_TRACED_ITEMS = 1000, MOST_EVENTS = 200000 };

// Made by trace.mk. Ends with NULL.
extern const tq_algorithm *const tq_traced_algorithms[];

typedef struct {
  tq_context *context;
  const tq_question *question;
  const tq_algorithm *algorithm;
  int32_t wanted_case, case_count, event_count;
} Tracing;

// The call in progress. Passing it down instead would put a parameter in every timed function.
static Tracing *tracing;

void tq_trace_event(const char *name, const int64_t *numbers, size_t bytes) {
  if (++tracing->event_count > MOST_EVENTS) return;
  int64_t head[] = {(int64_t)(uintptr_t)name, (int64_t)(bytes / sizeof *numbers)};
  tq_write_bytes(&tracing->context->output, head, sizeof head);
  tq_write_bytes(&tracing->context->output, numbers, bytes);
}

static const tq_algorithm *traced_copy_of(const tq_algorithm *algorithm) {
  const tq_algorithm *const *copy = tq_traced_algorithms;
  while (*copy &&
         (strcmp((*copy)->id, algorithm->id) != 0 || strcmp((*copy)->file, algorithm->file) != 0))
    copy++;
  return *copy;
}

static void record_tree(const tq_tree *tree) {
  for (tq_node x = 0; tree && x < tree->count; x++)
    TQ_RECORD("vertex", x, tree->vertex_of[x], tree->parent[x], tree->size[x], tree->head[x]);
}

static bool trace_case(void *user, tq_case *test_case, int32_t number) {
  (void)user;
  tq_arena *arena = &tracing->context->scratch;
  tq_input *input = &test_case->input;
  const tq_batch *batch = &test_case->batch;
  tracing->case_count = number;
  if (!tq_prepare(arena, tracing->question->structure, input)) return false;
  if (number - 1 != tracing->wanted_case) return true;

  if (tq_max(input->graph.vertex_count, batch->count) > MOST_TRACED_ITEMS)
    return tq_fail(arena->error, TQ_LIMIT,
                   "too large to trace: the limit is %d vertices and as many operations",
                   MOST_TRACED_ITEMS);
  const tq_algorithm *copy =
      traced_copy_of(tq_pick_algorithm(tracing->question, tracing->algorithm, input, batch));
  if (!copy) return tq_fail(arena->error, TQ_LIMIT, "the numbers are too large to trace");

  record_tree(input->ring ? input->ring->tree : input->tree);
  if (input->ring) TQ_RECORD("ring", input->ring->closing_edge, input->ring->far);
  int64_t *answers = tq_new(arena, int64_t, batch->ask_count);
  void *index = answers ? copy->build(arena, input) : NULL;
  if (!index || !copy->answer(arena, index, batch, answers)) return false;
  if (tracing->question->answers_vertices && input->graph.first_vertex) // as `solve` numbers them
    for (int32_t i = 0; i < batch->ask_count; i++) answers[i] += answers[i] != TQ_NONE;
  tq_trace_event("answers", answers, (size_t)batch->ask_count * sizeof *answers);
  if (tracing->event_count > MOST_EVENTS)
    return tq_fail(arena->error, TQ_LIMIT, "too large to trace: the limit is %d events",
                   MOST_EVENTS);
  return !tq_failed(arena);
}

// The algorithm is one that the catalogue says has a trace. Cases count from 0.
tq_status tq_trace(tq_context *context, const char *problem_id, const char *algorithm_id,
                   const char *text, size_t length, int32_t wanted_case) {
  tq_call_begin(context);
  Tracing call = {.context = context, .wanted_case = wanted_case};
  tracing = &call;
  const tq_problem *problem = tq_find_problem(&context->error, problem_id);
  if (problem &&
      tq_find_algorithm(&context->error, problem->question, algorithm_id, &call.algorithm)) {
    call.question = problem->question;
    if (tq_read_text(context, problem, text, length, trace_case, NULL) &&
        wanted_case >= call.case_count)
      tq_fail(&context->error, TQ_RANGE, "there is no case %d: the input has %d, counted from 0",
              wanted_case, call.case_count);
  }
  tracing = NULL;
  return tq_call_end(context);
}
