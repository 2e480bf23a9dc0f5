#include "model.h"

static tq_subject *create_bare(tq_context *context, const Model *model) {
  const int64_t *colours = model->arrays & TQ_COLOURS ? model->colours : NULL;
  const int64_t *values = model->arrays & TQ_VALUES ? model->values : NULL;
  const int64_t *weights = model->arrays & TQ_WEIGHTS ? model->weights : NULL;
  int32_t n = model->vertex_count;
  switch (model->structure) {
  case TQ_RING: return tq_create_ring(context, n, model->edge_count, model->ends, weights);
  case TQ_GRAPH: return tq_create_graph(context, n, model->edge_count, model->ends, colours);
  case TQ_SEQUENCE: return tq_create_sequence(context, n, colours, values);
  default:
    return model->from_parents
               ? tq_create_tree_from_parents(context, n, model->parents, colours, values, weights)
               : tq_create_tree(context, n, model->ends, model->root, colours, values, weights);
  }
}

tq_subject *create_subject(tq_context *context, const Model *model) {
  tq_subject *subject = create_bare(context, model);
  if (!subject || model->structure != TQ_TREE) return subject;
  bool made = !(model->arrays & TQ_SCORES) ||
              tq_set_scores(subject, WORTHS, model->worths, model->factors) == TQ_OK;
  for (int32_t v = 0; made && v < model->vertex_count; v++)
    made = !model->marks[v] || tq_update(subject, 1, &(uint8_t){TQ_MARK}, &v, NULL, NULL) == TQ_OK;
  if (!made) tq_subject_destroy(subject);
  return made ? subject : NULL;
}

void submit(tq_subject *subject, const char *algorithm, const Batch *batch) {
  if (!batch->question)
    tq_update(subject, batch->count, batch->kinds, batch->u, batch->v, batch->x);
  else if (batch->question->asks == TQ_BALLS)
    tq_submit_balls(subject, algorithm, batch->count, batch->u, batch->balls);
  else
    tq_submit(subject, batch->question->id, algorithm, batch->count,
              batch->has_updates ? batch->kinds : NULL, batch->u, batch->v, batch->x);
}

// Searches breadth first. toward[v] is the slot in `ends` of v's neighbour that is nearer to
// `goal`.
static void find_ways(const Model *model, int32_t goal, int32_t *toward) {
  int32_t queue[MOST_VERTICES] = {goal}, queued = 1;
  for (int32_t v = 0; v < MOST_VERTICES; v++) toward[v] = TQ_NONE;
  for (int32_t i = 0; i < queued; i++)
    for (int32_t slot = 0; slot < 2 * model->edge_count; slot++) {
      int32_t next = model->ends[slot ^ 1];
      if (model->ends[slot] != queue[i] || next == goal || toward[next] != TQ_NONE) continue;
      toward[next] = slot;
      queue[queued++] = next;
    }
}

static void update_vertex(Model *model, tq_operation kind, int32_t v, int64_t x) {
  if (tq_is_among(TQ_COLOUR_UPDATES, kind)) model->colours[v] = x;
  else if (kind == TQ_SET_VALUE || kind == TQ_ASSIGN_PATH) model->values[v] = x;
  else CHECK(!__builtin_add_overflow(model->values[v], x, &model->values[v]));
}

static void add_to_subtree(Model *model, int32_t top, int64_t x) {
  int32_t toward[MOST_VERTICES];
  find_ways(model, model->root, toward);
  for (int32_t v = 0; v < model->vertex_count; v++) {
    int32_t at = v;
    while (at != top && at != model->root) at = model->ends[toward[at]];
    if (at == top) update_vertex(model, TQ_ADD_VALUE, v, x);
  }
}

static void update_path(Model *model, tq_operation kind, int32_t u, int32_t v, int64_t x) {
  int32_t toward[MOST_VERTICES];
  find_ways(model, v, toward);
  for (; u != v; u = model->ends[toward[u]]) {
    int64_t *weight = &model->weights[toward[u] / 2];
    if (kind == TQ_FLIP) CHECK(!__builtin_sub_overflow(0, *weight, weight));
    else update_vertex(model, kind, u, x);
  }
  if (kind != TQ_FLIP) update_vertex(model, kind, v, x);
}

void update_model(Model *model, const Batch *batch) {
  if (batch->question && batch->question->asks == TQ_BALLS) return;
  for (int32_t i = 0; i < batch->count; i++) {
    int32_t u = batch->u[i];
    int64_t x = batch->x[i];
    switch (batch->kinds[i]) {
    case TQ_ASK:
    case TQ_COUNT_PATH: break;
    case TQ_SET_VALUE:
    case TQ_ADD_VALUE:
    case TQ_SET_COLOUR: update_vertex(model, batch->kinds[i], u, x); break;
    case TQ_ADD_SUBTREE: add_to_subtree(model, u, x); break;
    case TQ_MARK: model->marks[u] = true; break;
    case TQ_TOGGLE_MARK: model->marks[u] ^= true; break;
    case TQ_SET_WEIGHT: model->weights[u] = x; break;
    default: update_path(model, batch->kinds[i], u, batch->v[i], x);
    }
  }
}
