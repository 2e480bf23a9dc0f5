// treeq's public C API. The wasm module exports every function here under the same name.
//
// Vertices, edges and positions count from 0, and ranges are half-open. A call that can fail
// returns a tq_status and leaves the details in its context, which stays usable.
#pragma once

#include <stddef.h>
#include <stdint.h>

enum {
  TQ_MOST_ITEMS = 5000000,        // vertices, edges or operations in one case
  TQ_MOST_TEXT_BYTES = 256 << 20, // of one input
};

typedef enum {
  TQ_OK,
  TQ_SYNTAX,    // a token is not what the format has there
  TQ_TRUNCATED, // the text ends early
  TQ_TRAILING,  // tokens are left over
  TQ_RANGE,     // a number is outside what it may be
  TQ_STRUCTURE, // the edges are not the tree or ring that is due
  TQ_OVERFLOW,  // an answer does not fit in 64 bits
  TQ_LIMIT,     // the input is past one of the limits above
  TQ_MEMORY,
  TQ_UNKNOWN,  // no such problem, question, algorithm or shape
  TQ_ARGUMENT, // any other misuse of a call
} tq_status;

// An operation has a kind and the operands u, v and x.
typedef enum {
  TQ_ASK,         // the question's own query
  TQ_SET_VALUE,   // vertex u gets the value x
  TQ_ADD_VALUE,   // vertex u's value grows by x
  TQ_ASSIGN_PATH, // every vertex from u to v gets the value x
  TQ_SET_WEIGHT,  // edge u gets the weight x
  TQ_FLIP,        // every edge from u to v has its weight negated
} tq_operation;

typedef enum { TQ_PARSE, TQ_BUILD, TQ_QUERY, TQ_WRITE, TQ_PHASE_COUNT } tq_phase;

// ---- Contexts ----

// Owns all memory, and holds the outcome of the latest call. Use it from one thread at a time.
typedef struct tq_context tq_context;

// NULL if there is no memory for it.
tq_context *tq_context_create(void);
void tq_context_destroy(tq_context *context);

tq_status tq_error_code(const tq_context *context);
const char *tq_error_message(const tq_context *context);
// From 1, or 0 if the error is not at a place in a text. Columns count characters.
int32_t tq_error_line(const tq_context *context);
int32_t tq_error_column(const tq_context *context);

// What the latest call wrote, valid until the next call that returns a status. Not NUL-terminated.
const char *tq_output(const tq_context *context);
size_t tq_output_length(const tq_context *context);

// The algorithm that the latest call ran (for "auto", its choice), and what the call cost.
const char *tq_algorithm_used(const tq_context *context);
double tq_phase_ms(const tq_context *context, tq_phase phase);
size_t tq_peak_memory(const tq_context *context);

// ---- A judge's text ----

// Outputs the problems and their algorithms as JSON.
tq_status tq_catalogue(tq_context *context);

// Outputs the answers to `text`, as the problem's judge expects them.
tq_status tq_solve(tq_context *context, const char *problem_id, const char *algorithm_id,
                   const char *text, size_t length);

// Checks `text` and outputs its cases, packed as judge/packed.h describes.
tq_status tq_parse(tq_context *context, const char *problem_id, const char *text, size_t length);

// After tq_solve or tq_parse: the text under an "Output" heading that ended the input, as plain
// UTF-8, or NULL if there was none. It lasts as long as tq_output.
const char *tq_pasted_output(const tq_context *context);

// After either refused its text: the id of the index-th other problem that the text fits, or NULL.
const char *tq_error_fit(const tq_context *context, int32_t index);

// Outputs packed cases as the problem's text: the inverse of tq_parse.
tq_status tq_format(tq_context *context, const char *problem_id, const int64_t *words,
                    size_t count);

// Outputs a valid input, the same in every release. -1 for a count picks its default.
tq_status tq_generate(tq_context *context, const char *problem_id, const char *shape, int32_t size,
                      int32_t queries, int32_t colours, int32_t cases, uint32_t seed);
