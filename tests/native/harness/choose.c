// Makes models and batches from choices.
#include "model.h"

static void choose_tree(Choices *choices, Model *model) {
  int32_t n = model->vertex_count, turn = choose(choices, n), reach = 1 << choose(choices, 9);
  model->root = turn;
  model->parents[turn] = TQ_NONE;
  for (int32_t i = 1; i < n; i++) {
    int32_t parent = i - 1 - choose_index(choices, tq_min(i, reach)) % (n + 1);
    model->parents[(i + turn) % n] = parent < 0 ? n : (parent + turn) % n;
  }
  for (int32_t v = 0, *end = model->ends; v < n; v++) {
    if (v == model->root) continue;
    *end++ = model->parents[v];
    *end++ = v;
  }
  model->edge_count = n - 1;
}

static void add_edge(Model *model, int32_t u, int32_t v) {
  int32_t at = 2 * model->edge_count++;
  model->ends[at] = u;
  model->ends[at + 1] = v;
}

// A cycle through the first vertices, with trees hanging from it.
static void choose_ring(Choices *choices, Model *model) {
  int32_t n = model->vertex_count = tq_max(model->vertex_count, 3);
  int32_t cycle = 3 + 2 * choose(choices, (n - 1) / 2) - choose_mischief(choices, 16);
  for (int32_t v = 0; v < n; v++)
    add_edge(model, v, v < cycle ? (v + 1) % cycle : choose_index(choices, v));
}

void choose_model(Choices *choices, const tq_question *question, Model *model) {
  *model = (Model){.structure = question->structure};
  model->arrays = question->reads | (choices->tame ? 0 : (unsigned)choose(choices, 16));
  if (choose_mischief(choices, 16)) model->arrays = (unsigned)choose(choices, 16);
  model->extreme = choose_mischief(choices, 2);
  model->from_parents = choose(choices, 2);
  model->vertex_count = 1 + choose(choices, choose(choices, 4) == 3 ? MOST_VERTICES : 12);

  if (model->structure == TQ_TREE) choose_tree(choices, model);
  if (model->structure == TQ_RING) choose_ring(choices, model);
  int32_t n = model->vertex_count;
  if (model->structure == TQ_GRAPH)
    for (int32_t i = choose(choices, tq_min(2 * n, MOST_EDGES)); i > 0; i--) {
      int32_t u = choose_index(choices, n);
      add_edge(model, u, choose_index(choices, n));
    }
  if (model->structure == TQ_TREE && !model->from_parents) model->root = choose_index(choices, n);
  if (model->edge_count > 0 && !model->from_parents && choose_mischief(choices, 16))
    model->ends[0] = choose_index(choices, n);

  for (int32_t v = 0; v < n; v++) {
    model->colours[v] = choose_number(choices, model->extreme);
    model->values[v] = choose_number(choices, model->extreme);
    if (model->arrays & TQ_BINARY_VALUES) model->values[v] &= 1;
    if (model->arrays & TQ_NATURAL_VALUES && !choose_mischief(choices, 200)) model->values[v] &= 7;
    if (!(model->arrays & TQ_SCORES)) continue;
    model->colours[v] = choose_index(choices, WORTHS);
    model->factors[v] = choose_number(choices, model->extreme);
  }
  for (int32_t i = 0; i < WORTHS && model->arrays & TQ_SCORES; i++)
    model->worths[i] = choose_number(choices, false);
  for (int32_t i = 0; i < model->edge_count; i++)
    model->weights[i] = choose_number(choices, model->extreme);
}

static uint8_t choose_kind(Choices *choices, const tq_question *question, const Model *model) {
  unsigned possible = (model->arrays & TQ_VALUES ? TQ_VALUE_UPDATES : 0) |
                      (model->arrays & TQ_WEIGHTS && model->edge_count ? TQ_WEIGHT_UPDATES : 0);
  if (model->arrays & TQ_COLOURS)
    possible |= model->structure == TQ_TREE ? TQ_COLOUR_UPDATES : 1 << TQ_SET_COLOUR;
  if (model->structure == TQ_TREE)
    possible |= TQ_MARK_UPDATES | (question ? 1U << TQ_COUNT_PATH : 0);
  if (question) possible &= question->updates;
  // Most kinds are impossible, so there are several draws.
  int32_t kind = 0;
  for (int32_t draws = 0; draws < (question ? 4 : 12) && !(possible >> kind & 1); draws++)
    kind = choose(choices, TQ_OPERATION_COUNT + 1);
  if (possible >> kind & 1 || choose_mischief(choices, 256)) return (uint8_t)kind;
  return question ? TQ_ASK : model->arrays & TQ_VALUES ? TQ_SET_VALUE : TQ_FLIP;
}

// Sets the operands of a query, where they are not just two vertices.
static void fit_query(Choices *choices, int32_t n, Batch *batch, int32_t i) {
  tq_operands asks = batch->question->asks;
  if (asks == TQ_VERTEX_THRESHOLD || asks == TQ_PAIR_STEPS)
    if (!choose_mischief(choices, 64) && batch->x[i] < 1) batch->x[i] = asks == TQ_VERTEX_THRESHOLD;
  // A path between two vertices has two at least.
  if (asks == TQ_PAIR_RANK && !choose_mischief(choices, 64))
    batch->x[i] = 1 + choose(choices, batch->u[i] == batch->v[i] ? 1 : 2);
  // The previous answer is not known here, so most later queries are out of range.
  if (asks == TQ_MASKED_PAIR && !choose_mischief(choices, 16)) batch->x[i] = batch->u[i];
  if (asks == TQ_BALLS)
    batch->u[i] = choose(choices, MOST_BALLS + 1) - choose_mischief(choices, 99);
  if (asks == TQ_HALF_OPEN_RANGE) {
    int32_t other = choose_index(choices, n + 1);
    batch->v[i] = tq_max(batch->u[i], other);
    batch->u[i] = tq_min(batch->u[i], other);
  }
}

void choose_batch(Choices *choices, const tq_question *question, const Model *model, Batch *batch) {
  int32_t n = model->vertex_count;
  *batch =
      (Batch){question, .count = choose(choices, choose(choices, 2) ? MOST_OPERATIONS + 1 : 4)};
  for (int32_t i = 0; i < batch->count; i++) {
    uint8_t kind = batch->kinds[i] = choose_kind(choices, question, model);
    batch->has_updates |= kind != TQ_ASK;
    batch->u[i] = choose_index(choices, kind == TQ_SET_WEIGHT ? model->edge_count : n);
    batch->v[i] = choose_index(choices, n);
    batch->x[i] = choose_number(choices, model->extreme);
    if (model->arrays & TQ_SCORES && tq_is_among(TQ_COLOUR_UPDATES, kind))
      batch->x[i] = choose_index(choices, WORTHS);
    // The call for balls takes no kinds, so each of its u must be a size that `balls` can back.
    if (question && (kind == TQ_ASK || question->asks == TQ_BALLS)) fit_query(choices, n, batch, i);
  }
  if (!question || question->asks != TQ_BALLS) return;
  for (int32_t i = 0; i < 2 * MOST_BALLS * batch->count; i += 2) {
    batch->balls[i] = choose_index(choices, n);
    batch->balls[i + 1] = choose_index(choices, n / 4 + 3);
  }
}
