#include "query/updates/naive.h"

#include "query/naive_tree.h"

#include <string.h>

typedef struct {
  const tq_question *question;
  tq_definition *definition;
  const tq_input *input;
  int64_t *numbers; // by vertex or by edge
  int32_t *list;    // of vertices or of edges
  int64_t *listed;  // their numbers
  tq_naive_tree *tree;
  // In place of the tree, for a ring.
  tq_adjacency adjacency;
  tq_vertex *queue;
  int32_t *reached_by;
} Naive;

// NOLINTBEGIN(readability-non-const-parameter): each has the type of a tq_definition
tq_wide tq_sum_by_definition(const tq_input *input, int64_t *numbers, int32_t count) {
  tq_wide sum = 0;
  for (int32_t i = 0; i < count; i++) sum += numbers[i];
  if (input->modulus) sum = (sum % input->modulus + input->modulus) % input->modulus;
  return sum;
}

tq_wide tq_largest_by_definition(const tq_input *input, int64_t *numbers, int32_t count) {
  (void)input;
  int64_t most = count > 0 ? numbers[0] : 0;
  for (int32_t i = 1; i < count; i++)
    if (numbers[i] > most) most = numbers[i];
  return most;
}

// A subarray's sum is the difference of two prefix sums, so each end is best with the least before
// it.
tq_wide tq_max_subarray_by_definition(const tq_input *input, int64_t *numbers, int32_t count) {
  (void)input;
  tq_wide prefix = 0, least_prefix = 0, best = 0;
  for (int32_t i = 0; i < count; i++) {
    prefix += numbers[i];
    if (prefix < least_prefix) least_prefix = prefix;
    if (prefix - least_prefix > best) best = prefix - least_prefix;
  }
  return best;
}
// NOLINTEND(readability-non-const-parameter)

void *tq_naive_updates_build(tq_arena *arena, const tq_input *input, const tq_question *question,
                             tq_definition *definition) {
  int32_t n = input->graph.vertex_count;
  Naive *naive = tq_new(arena, Naive, 1);
  if (!naive) return NULL;
  *naive = (Naive){question,
                   definition,
                   input,
                   .numbers = tq_new(arena, int64_t, n),
                   .list = tq_new(arena, int32_t, n),
                   .listed = tq_new(arena, int64_t, n)};
  if (input->ring) {
    naive->adjacency = tq_adjacency_build(arena, &input->graph);
    naive->queue = tq_new(arena, tq_vertex, n);
    naive->reached_by = tq_new(arena, int32_t, n);
  } else if (input->tree) {
    naive->tree = tq_naive_tree_build(arena, input);
  }
  if (tq_failed(arena)) return NULL;
  bool on_edges = question->reads & TQ_WEIGHTS;
  const int64_t *by_vertex = question->reads & TQ_COLOURS ? input->colours : input->values;
  for (int32_t i = 0; i < (on_edges ? input->graph.edge_count : n); i++)
    naive->numbers[i] = on_edges ? input->weights[i] : by_vertex[i];
  return naive;
}

// Searches breadth first from v, then follows the search back from u.
static int32_t list_fewest_edges(Naive *naive, tq_vertex u, tq_vertex v) {
  const tq_adjacency *lists = &naive->adjacency;
  for (tq_vertex at = 0; at < naive->input->graph.vertex_count; at++)
    naive->reached_by[at] = TQ_NONE;
  naive->queue[0] = v;
  for (int32_t visited = 0, found = 1; naive->queue[visited] != u; visited++) {
    tq_vertex at = naive->queue[visited];
    for (int32_t slot = lists->first[at]; slot < lists->first[at + 1]; slot++) {
      tq_vertex next = lists->neighbour[slot];
      if (next == v || naive->reached_by[next] != TQ_NONE) continue;
      naive->reached_by[next] = lists->edge[slot];
      naive->queue[found++] = next;
    }
  }
  int32_t count = 0;
  while (u != v) {
    naive->list[count++] = naive->reached_by[u];
    tq_edge edge = naive->input->graph.edges[naive->reached_by[u]];
    u = edge.u == u ? edge.v : edge.u;
  }
  return count;
}

// Lists the vertices or edges that operation i covers, and returns how many there are.
static int32_t list_covered(Naive *naive, const tq_batch *batch, int32_t i) {
  tq_operation kind = batch->kind[i];
  tq_naive_tree *tree = naive->tree;
  tq_operands operands = kind == TQ_ASK ? naive->question->asks : tq_kind_table[kind].operands;
  bool of_subtree = operands == TQ_VERTEX || kind == TQ_ADD_SUBTREE;
  if (!of_subtree && !tq_operands_table[operands].has_v) {
    naive->list[0] = batch->u[i];
    return 1;
  }
  if (operands == TQ_HALF_OPEN_RANGE) {
    for (int32_t at = batch->u[i]; at < batch->v[i]; at++) naive->list[at - batch->u[i]] = at;
    return batch->v[i] - batch->u[i];
  }
  if (!tree) return list_fewest_edges(naive, batch->u[i], batch->v[i]);
  int32_t count = of_subtree ? tq_naive_subtree(tree, batch->u[i])
                             : tq_naive_path(tree, batch->u[i], batch->v[i]);
  if (!(naive->question->reads & TQ_WEIGHTS)) {
    memcpy(naive->list, tree->list, (size_t)count * sizeof *naive->list);
    return count;
  }
  for (int32_t k = 0; k + 1 < count; k++)
    naive->list[k] = tq_naive_edge(tree, tree->list[k], tree->list[k + 1]);
  return count - 1;
}

static bool store(int64_t *to, tq_wide exact) {
  *to = (int64_t)exact;
  return INT64_MIN <= exact && exact <= INT64_MAX;
}

static tq_wide grown(const tq_input *input, int64_t number, int64_t amount) {
  tq_wide sum = (tq_wide)number + amount;
  return input->modulus ? sum % input->modulus : sum;
}

bool tq_naive_updates_answer(tq_arena *arena, void *index, const tq_batch *batch,
                             int64_t *answers) {
  Naive *naive = index;
  for (int32_t i = 0; i < batch->count; i++) {
    tq_operation kind = batch->kind[i];
    bool asks = tq_is_among(TQ_QUERIES, kind);
    bool adds = kind == TQ_ADD_VALUE || tq_is_among(TQ_RANGE_ADDITIONS, kind);
    if (!asks && !tq_is_among(naive->question->updates, kind)) continue;
    int32_t count = list_covered(naive, batch, i);
    bool fits = true;
    for (int32_t k = 0; k < count; k++) {
      int64_t *number = &naive->numbers[naive->list[k]];
      if (asks) naive->listed[k] = *number;
      else if (kind == TQ_FLIP) fits &= store(number, -(tq_wide)*number);
      else if (adds) fits &= store(number, grown(naive->input, *number, batch->x[i]));
      else *number = batch->x[i];
    }
    if (asks) fits = store(answers++, naive->definition(naive->input, naive->listed, count));
    if (!fits) return tq_fail_overflow(arena->error, i, kind);
  }
  return true;
}
