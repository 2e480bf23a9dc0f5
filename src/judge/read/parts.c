// Reads the counts, the vertices' numbers and the edges of a case.
#include "judge/read/bulk.h"
#include "judge/read/refusal.h"

bool tq_read_count(tq_reader *reader, const char *things, int32_t least, int32_t *count) {
  int64_t number;
  if (!tq_scan_number(&reader->scanner, &number) || number < least)
    return tq_refuse_number(reader, "the number of %s (at least %d)", things, least);
  if (number > TQ_MOST_ITEMS)
    return tq_refuse_token(reader, TQ_LIMIT, "at most %d %s (the limit)", TQ_MOST_ITEMS, things);
  *count = (int32_t)number;
  return true;
}

int64_t *tq_read_numbers(tq_reader *reader, int32_t count, const char *word, tq_interval allowed) {
  tq_scanner *scanner = &reader->scanner;
  int64_t *numbers = tq_new(reader->arena, int64_t, tq_room_for(reader, count));
  if (!numbers) return NULL;
  for (int32_t i = 0;; i++) {
    i = tq_take_numbers(scanner, allowed, numbers, (tq_range){i, count});
    if (i == count) return numbers;
    if (tq_scan_number(scanner, &numbers[i]) && tq_is_within(allowed, numbers[i])) continue;
    tq_error kind = {0};
    tq_error_append(&kind,
                    allowed.most == 1 && allowed.least == 0 ? "%lld or %lld" : "from %lld to %lld",
                    (long long)allowed.least, (long long)allowed.most);
    tq_refuse_number(reader, "%s %d of %d (%s)", word, i + 1, count,
                     allowed.most == INT64_MAX ? "an integer" : kind.message);
    return NULL;
  }
}

bool tq_read_root(tq_reader *reader, tq_input *input) {
  int32_t first = input->graph.first_vertex, n = input->graph.vertex_count;
  if (tq_read_index(reader, first, n, &input->root)) return true;
  tq_refuse_number(reader, "the root (a vertex from %d to %d)", first, first + n - 1);
  return tq_note_shift(reader, first, n);
}

bool tq_read_modulus(tq_reader *reader, tq_input *input) {
  bool read = tq_scan_number(&reader->scanner, &input->modulus);
  return (read && tq_is_within((tq_interval){1, INT32_MAX}, input->modulus)) ||
         tq_refuse_number(reader, "the modulus (from 1 to %d)", INT32_MAX);
}

static bool read_pairs(tq_reader *reader, const tq_graph *graph, tq_edge *edges, int64_t *weights) {
  tq_scanner *scanner = &reader->scanner;
  int32_t first = graph->first_vertex, n = graph->vertex_count, count = graph->edge_count;
  for (int32_t i = 0;; i++) {
    i = tq_take_edges(scanner, graph, edges, weights, (tq_range){i, count});
    if (i == count) return true;
    if (!tq_read_index(reader, first, n, &edges[i].u) ||
        !tq_read_index(reader, first, n, &edges[i].v)) {
      tq_refuse_number(reader, "a vertex from %d to %d in edge %d of %d", first, first + n - 1,
                       i + 1, count);
      return tq_note_shift(reader, first, n);
    }
    if (weights && !tq_scan_number(scanner, &weights[i]))
      return tq_refuse_number(reader, "the weight of edge %d of %d (an integer)", i + 1, count);
  }
}

static bool read_parents(tq_reader *reader, const tq_graph *graph, tq_edge *edges) {
  int32_t first = graph->first_vertex, count = graph->edge_count;
  for (int32_t i = 0;; i++) {
    i = tq_take_parents(&reader->scanner, graph, edges, (tq_range){i, count});
    if (i == count) return true;
    edges[i].v = i + 1;
    if (!tq_read_index(reader, first, i + 1, &edges[i].u)) {
      tq_refuse_number(reader, "parent %d of %d (a vertex from %d to %d)", i + 1, count, first,
                       first + i);
      // The first parent can only be the root, so that is where a shift shows.
      return tq_note_shift(reader, first, i == 0 ? 1 : graph->vertex_count);
    }
  }
}

bool tq_read_edges(tq_reader *reader, tq_part part, tq_input *input) {
  int32_t room = tq_room_for(reader, input->graph.edge_count);
  bool weighted = reader->problem->question->reads & TQ_WEIGHTS;
  tq_edge *edges = tq_new(reader->arena, tq_edge, room);
  int64_t *weights = weighted ? tq_new(reader->arena, int64_t, room) : NULL;
  if (tq_failed(reader->arena)) return false;
  input->graph.edges = edges;
  input->graph.lists_parents = part == TQ_PART_PARENTS;
  input->weights = weights;
  reader->edges_at = tq_scanned(&reader->scanner);
  return part == TQ_PART_PARENTS ? read_parents(reader, &input->graph, edges)
                                 : read_pairs(reader, &input->graph, edges, weights);
}
