#include "judge/read/bulk.h"

#include <string.h>

enum { MOST_COMMAND_TOKENS = 4 };

static inline const int64_t *ready_codes(const tq_scanner *scanner) {
  return scanner->codes + scanner->next;
}

// Where the range must end if each item takes `tokens` of those that are ready.
static inline int32_t ready_end(const tq_scanner *scanner, tq_range range, int32_t tokens) {
  return tq_min(range.end, range.begin + (scanner->count - scanner->next) / tokens);
}

static inline void take_up_to(tq_scanner *scanner, const int64_t *codes) {
  scanner->next = (int32_t)(codes - scanner->codes);
}

int32_t tq_take_numbers(tq_scanner *scanner, tq_interval allowed, int64_t *numbers,
                        tq_range range) {
  const int64_t *codes = ready_codes(scanner);
  int64_t least = tq_max64(allowed.least, TQ_LEAST_PLAIN), most = allowed.most;
  int32_t i = range.begin, end = ready_end(scanner, range, 1);
  for (; i < end && *codes >= least && *codes <= most; i++) numbers[i] = *codes++;
  take_up_to(scanner, codes);
  return i;
}

int32_t tq_take_edges(tq_scanner *scanner, const tq_graph *graph, tq_edge *edges, int64_t *weights,
                      tq_range range) {
  const int64_t *codes = ready_codes(scanner);
  uint64_t first = (uint64_t)graph->first_vertex, n = (uint64_t)graph->vertex_count;
  int32_t tokens = weights ? 3 : 2, i = range.begin, end = ready_end(scanner, range, tokens);
  for (; i < end; i++, codes += tokens) {
    uint64_t u = (uint64_t)codes[0] - first, v = (uint64_t)codes[1] - first;
    if (u >= n || v >= n || (weights && codes[2] < TQ_LEAST_PLAIN)) break;
    edges[i] = (tq_edge){(tq_vertex)u, (tq_vertex)v};
    if (weights) weights[i] = codes[2];
  }
  take_up_to(scanner, codes);
  return i;
}

int32_t tq_take_parents(tq_scanner *scanner, const tq_graph *graph, tq_edge *edges,
                        tq_range range) {
  const int64_t *codes = ready_codes(scanner);
  uint64_t first = (uint64_t)graph->first_vertex;
  int32_t i = range.begin, end = ready_end(scanner, range, 1);
  for (; i < end; i++, codes++) {
    uint64_t parent = (uint64_t)*codes - first;
    if (parent > (uint64_t)i) break;
    edges[i] = (tq_edge){(tq_vertex)parent, i + 1};
  }
  take_up_to(scanner, codes);
  return i;
}

int32_t tq_take_balls(tq_scanner *scanner, const tq_graph *graph, tq_ball *balls, tq_range range) {
  const int64_t *codes = ready_codes(scanner);
  uint64_t first = (uint64_t)graph->first_vertex, n = (uint64_t)graph->vertex_count;
  int32_t i = range.begin, end = ready_end(scanner, range, 2);
  for (; i < end; i++, codes += 2) {
    uint64_t centre = (uint64_t)codes[0] - first, radius = (uint64_t)codes[1];
    if (centre >= n || radius > INT32_MAX) break;
    balls[i] = (tq_ball){(tq_vertex)centre, (int32_t)radius};
  }
  take_up_to(scanner, codes);
  return i;
}

int32_t tq_take_pairs(tq_scanner *scanner, const tq_graph *graph, const tq_command *command,
                      const tq_columns *columns, tq_range range) {
  const int64_t *codes = ready_codes(scanner);
  // A closed range from 1 and a half-open one from 0 name their end alike.
  bool is_range = command->operands != TQ_PAIR;
  uint64_t first = (uint64_t)graph->first_vertex, first_v = is_range ? 0 : first;
  uint64_t places = (uint64_t)graph->vertex_count + is_range;
  int32_t *us = columns->u, *vs = columns->v, i = range.begin, end = ready_end(scanner, range, 2);
  for (; i < end; i++, codes += 2) {
    uint64_t u = (uint64_t)codes[0] - first, v = (uint64_t)codes[1] - first_v;
    if (u >= places || v >= places || (is_range && codes[0] > codes[1])) break;
    us[i] = (int32_t)u;
    vs[i] = (int32_t)v;
  }
  memset(columns->kind + range.begin, (int)command->kind, (size_t)(i - range.begin));
  take_up_to(scanner, codes);
  return i;
}

int32_t tq_take_commands(tq_scanner *scanner, const tq_graph *graph, const tq_form *forms,
                         const tq_columns *columns, tq_range range) {
  const int64_t *codes = ready_codes(scanner);
  uint64_t first = (uint64_t)graph->first_vertex, n = (uint64_t)graph->vertex_count;
  tq_columns out = *columns;
  const int64_t *last = scanner->codes + tq_max(0, scanner->count - MOST_COMMAND_TOKENS);
  int32_t i = range.begin;
  for (; i < range.end && codes < last; i++) {
    const tq_form *form = &forms[tq_slot_of(codes[0])];
    const int64_t *operands = codes + form->u_at;
    if ((codes[0] ^ form->keyword) & form->keyword_mask) break;
    uint64_t u = ((uint64_t)operands[0] - first) & (uint64_t)form->u_mask;
    uint64_t v = ((uint64_t)operands[1] - first) & (uint64_t)form->v_mask;
    if (u >= form->u_count || v >= n || (int32_t)u - (int32_t)v > form->most_u_past_v) break;
    out.kind[i] = form->kind;
    out.u[i] = (int32_t)u;
    out.v[i] = (int32_t)v + form->is_closed_range;
    if (out.x) {
      int64_t x = out.x[i] = codes[form->x_at] & form->x_mask;
      if ((uint64_t)x - form->least_x > form->x_spread) break;
    }
    codes += form->tokens;
  }
  take_up_to(scanner, codes);
  return i;
}
