// Reads the queries and updates of a case into a batch.
#include "judge/read/operands.h"

// Where DONE ends the operations, room for this many comes first.
enum { FIRST_ROOM = 256 };

static bool make_room(tq_filling *filling, int32_t room) {
  tq_arena *arena = filling->reader->arena;
  tq_columns *columns = &filling->columns;
  filling->room = room;
  columns->kind = tq_resize(arena, uint8_t, columns->kind, room);
  columns->u = tq_resize(arena, int32_t, columns->u, room);
  columns->v = tq_resize(arena, int32_t, columns->v, room);
  if (filling->has_x) columns->x = tq_resize(arena, int64_t, columns->x, room);
  return !tq_failed(arena);
}

// False at DONE, and on failure.
static bool read_one(tq_filling *filling) {
  const tq_command *command = tq_read_command(filling);
  if (!command) return false;
  if (filling->count == TQ_MOST_ITEMS)
    return tq_refuse_token(filling->reader, TQ_LIMIT, "at most %d operations (the limit)",
                           TQ_MOST_ITEMS);
  int32_t u = 0, v = 0, i = filling->count;
  int64_t x = 0;
  if (!tq_read_operands(filling, command, &u, &v, &x)) return false;
  if (i == filling->room && !make_room(filling, tq_min(4 * i, TQ_MOST_ITEMS))) return false;
  tq_columns *columns = &filling->columns;
  columns->kind[i] = (uint8_t)command->kind;
  columns->u[i] = u;
  columns->v[i] = v;
  if (columns->x) columns->x[i] = x;
  filling->count++;
  return true;
}

static void take_many(tq_filling *filling, const tq_form *forms) {
  tq_scanner *scanner = &filling->reader->scanner;
  const tq_command *command = filling->reader->problem->commands;
  tq_range range = {filling->count, filling->room};
  if (command->operands == TQ_BALLS) return;
  if (filling->reader->command_count == 1 && !filling->has_x &&
      tq_operands_table[command->operands].has_v)
    filling->count = tq_take_pairs(scanner, &filling->graph, command, &filling->columns, range);
  else filling->count = tq_take_commands(scanner, &filling->graph, forms, &filling->columns, range);
}

bool tq_read_operations(tq_reader *reader, tq_case *test_case) {
  tq_filling filling = {.reader = reader,
                        .input = &test_case->input,
                        .graph = test_case->input.graph,
                        .promised = test_case->batch.count};
  tq_form forms[TQ_FORM_SLOTS];
  for (int32_t i = 0; i < reader->command_count; i++) {
    tq_form form = tq_form_of(&reader->problem->commands[i], reader->keywords[i], filling.input);
    for (uint32_t slot = 0; slot < TQ_FORM_SLOTS; slot++)
      if (i == 0 || slot == tq_slot_of(form.keyword)) forms[slot] = form;
    filling.has_x |= form.x_mask != 0;
  }

  bool counted = filling.promised != TQ_NONE;
  if (!make_room(&filling, counted ? tq_room_for(reader, filling.promised) : FIRST_ROOM))
    return false;
  do take_many(&filling, forms);
  while (filling.count != filling.promised && read_one(&filling));
  if (tq_failed(reader->arena)) return false;

  tq_columns columns = filling.columns;
  int32_t ask_count = tq_count_kind(columns.kind, filling.count, TQ_ASK) +
                      tq_count_kind(columns.kind, filling.count, TQ_ASK_SUBTREE);
  test_case->batch = (tq_batch){filling.count, ask_count, columns.kind, columns.u,
                                columns.v,     columns.x, filling.balls};
  return true;
}
