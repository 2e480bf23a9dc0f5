// Reads a problem's text, a case at a time, by following its description.
//
// Each long part has two loops. One in bulk.c takes what the scanner has ready for as long as all
// is well. The other reads a single item with care, to cross into the next block or to refuse it.
#pragma once

#include "base/context.h"
#include "judge/problem.h"
#include "judge/scan/scanner.h"

typedef struct tq_reader {
  const tq_problem *problem;
  tq_arena *arena;
  bool defers_operations;          // a long list of them is for the case's user to read
  bool quiet;                      // nobody will see where an error is
  int32_t case_count, case_number; // the number counts from 1, and is 0 outside the cases
  int32_t edges_at, operations_at; // offsets in the text, for the latest case
  int32_t output_at;               // the Output heading's start, or TQ_NONE
  int64_t keywords[TQ_MOST_COMMANDS], done_keyword; // as codes
  int32_t command_count;
  tq_scanner scanner;
} tq_reader;

// Gets each case, numbered from 1, which is freed afterwards. If it fails at an edge or an
// operation, the error gets that one's line and column.
typedef bool tq_case_user(void *user, tq_case *test_case, int32_t number);

// Reads `text` for a public call. A refusal lists the problems that it does fit.
bool tq_read_text(tq_context *context, const tq_problem *problem, const char *text, size_t length,
                  tq_case_user *use, void *user);

// The same for a stream that is not open yet. A refusal has no line, and lists nothing.
bool tq_read_stream(tq_context *context, const tq_problem *problem, tq_stream *stream,
                    size_t length, bool defers_operations, tq_case_user *use, void *user);

// Refuses a clean text that is no input of the problem, without giving a line and column.
bool tq_check_text(tq_arena *arena, const tq_problem *problem, const char *text, size_t length);

// Reads batch.count operations, or up to DONE if that is TQ_NONE.
bool tq_read_operations(tq_reader *reader, tq_case *test_case);

// ---- Shared by the reader's own files ----

// Reads the cases that begin at the offset `data_at`, in a reader that has its arena and text.
bool tq_read_cases(tq_reader *reader, const tq_problem *problem, int32_t data_at, tq_case_user *use,
                   void *user);

// The parts of a case. `things` and `word` name the numbers in messages.
bool tq_read_count(tq_reader *reader, const char *things, int32_t least, int32_t *count);
int64_t *tq_read_numbers(tq_reader *reader, int32_t count, const char *word, tq_interval allowed);
bool tq_read_root(tq_reader *reader, tq_input *input);
bool tq_read_modulus(tq_reader *reader, tq_input *input);
bool tq_read_edges(tq_reader *reader, tq_part part, tq_input *input);

static inline int32_t tq_bytes_left(const tq_reader *reader) {
  const tq_scanner *scanner = &reader->scanner;
  return scanner->text.end - tq_scanned(scanner) + tq_unread(scanner);
}

// How many of `promised` items to make room for. The text cannot hold more than this, so a
// header that lies costs no memory: reading runs into the end first, and says so.
static inline int32_t tq_room_for(const tq_reader *reader, int64_t promised) {
  return (int32_t)tq_min64(promised, tq_bytes_left(reader) / 2 + 2);
}

// Moves on to the next token. False unless it is one of the `count` numbers from `first` on.
static inline bool tq_read_index(tq_reader *reader, int32_t first, int32_t count, int32_t *index) {
  uint64_t offset = (uint64_t)tq_scan(&reader->scanner) - (uint64_t)first;
  *index = (int32_t)offset;
  return offset < (uint64_t)count;
}
