// Reads a problem's text, a case at a time, by following its description.
#pragma once

#include "judge/problem.h"
#include "judge/scanner.h"

typedef struct {
  const tq_problem *problem;
  tq_arena *arena;
  int32_t case_count, cases_read;
  int32_t edges_at, operations_at; // offsets in the text, for the latest case
  tq_scanner scanner;
} tq_reader;

// Calls `use` on each case, numbered from 1, and then frees it. If `use` fails at an edge or
// an operation, the error gets its line and column.
typedef bool tq_case_user(void *user, tq_case *test_case, int32_t number);
bool tq_read_cases(tq_arena *arena, const tq_problem *problem, const char *text, size_t length,
                   tq_case_user *use, void *user);

// ---- Shared by the reader's own files ----

// The offset just past the current token.
static inline int32_t tq_reader_offset(const tq_reader *reader) {
  return reader->scanner.next ? tq_token(&reader->scanner).end : reader->scanner.scanned;
}

// How many of `promised` items to make room for. The text cannot hold more than this, so a
// header that lies costs no memory: reading runs into the end first, and says so.
static inline int32_t tq_room_for(const tq_reader *reader, int64_t promised) {
  return (int32_t)tq_min64(promised, (reader->scanner.length - tq_reader_offset(reader)) / 2 + 2);
}

// Moves on to the next token. False unless it is one of the `count` numbers from `first` on.
static inline bool tq_read_index(tq_reader *reader, int32_t first, int32_t count, int32_t *index) {
  int64_t number;
  if (!tq_scan_number(&reader->scanner, &number)) return false;
  uint64_t offset = (uint64_t)number - (uint64_t)first;
  *index = (int32_t)offset;
  return offset < (uint64_t)count;
}

// Reads batch.count operations, or up to DONE if that is TQ_NONE.
bool tq_read_operations(tq_reader *reader, tq_case *test_case);
