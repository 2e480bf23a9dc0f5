// treeq's public C API. The wasm module exports every function here under the same name.
//
// Vertices, edges and positions count from 0, and ranges are half-open. A call that can fail
// returns a tq_status and leaves the details in its context, which stays usable.
#pragma once

#include <stdbool.h>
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
  TQ_STRUCTURE, // the edges are not a tree, or a ring, as the question needs
  TQ_OVERFLOW,  // an answer does not fit in 64 bits
  TQ_LIMIT,     // the input is past one of the limits above
  TQ_MEMORY,
  TQ_UNKNOWN,  // no such problem, question, algorithm, shape or pattern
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
  TQ_ADD_PATH,    // the value of every vertex from u to v grows by x
  TQ_ADD_SUBTREE, // the value of every vertex in u's subtree grows by x
  TQ_SET_COLOUR,  // vertex u gets the colour x
  TQ_PAINT_PATH,  // every vertex from u to v gets the colour x
  TQ_MARK,        // vertex u becomes marked; a tree starts with no marks
  TQ_TOGGLE_MARK, // vertex u becomes marked if it is not, and unmarked if it is
  TQ_COUNT_PATH,  // "path-cover" counts the path from u to v, for the rest of this batch
  TQ_ASK_SUBTREE, // a second query, about u's subtree; only a judge's text has it
  TQ_OPERATION_COUNT,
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

// The algorithm that the latest call ran (for "auto", its choice; "hld-128" if that stood in),
// and what the call cost.
const char *tq_algorithm_used(const tq_context *context);
double tq_phase_ms(const tq_context *context, tq_phase phase);
size_t tq_peak_memory(const tq_context *context);

// ---- A judge's text ----

// Outputs the problems and their algorithms as JSON.
tq_status tq_catalogue(tq_context *context);

// Outputs the answers to `text`, as the problem's judge expects them.
tq_status tq_solve(tq_context *context, const char *problem_id, const char *algorithm_id,
                   const char *text, size_t length);

// Copies the next `count` bytes of a text to `buffer`. False if it cannot.
typedef bool tq_text_source(void *user, char *buffer, size_t count);

// tq_solve for a text that is never held whole, which takes less memory and less time. Its errors
// have no line, and it fails if numbers outgrow an algorithm that has begun to answer. So after a
// failure, tq_solve has the last word.
tq_status tq_solve_stream(tq_context *context, const char *problem_id, const char *algorithm_id,
                          tq_text_source *source, void *user, size_t length);

// Checks `text` and outputs its cases, packed as judge/packed.h describes.
tq_status tq_parse(tq_context *context, const char *problem_id, const char *text, size_t length);

// After tq_solve or tq_parse: the text under an "Output" heading that ended the input, as plain
// UTF-8, or NULL if there was none. It lasts as long as tq_output.
const char *tq_pasted_output(const tq_context *context);

// How many bytes of the text stand before that heading, or 0 if there was none.
size_t tq_output_heading_at(const tq_context *context);

// After either refused its text: the id of the index-th other problem that the text fits, or NULL.
const char *tq_error_fit(const tq_context *context, int32_t index);

// Outputs packed cases as the problem's text: the inverse of tq_parse.
tq_status tq_format(tq_context *context, const char *problem_id, const int64_t *words,
                    size_t count);

// Outputs a valid input, the same in every release. -1 for a count picks its default.
tq_status tq_generate(tq_context *context, const char *problem_id, const char *shape, int32_t size,
                      int32_t queries, int32_t colours, int32_t cases, uint32_t seed);
// The same, with the operations placed by one of the problem's patterns. tq_generate's is
// "uniform".
tq_status tq_generate_with_pattern(tq_context *context, const char *problem_id, const char *shape,
                                   const char *pattern, int32_t size, int32_t queries,
                                   int32_t colours, int32_t cases, uint32_t seed);

// ---- Arrays ----

// A tree, ring, graph or sequence to ask questions of. It is live: updates carry over from one
// batch to the next. Destroy it before its context.
typedef struct tq_subject tq_subject;

// Each copies its arrays, and returns NULL if it refuses them. Edge i joins edges[2i] and
// edges[2i + 1]. Colours and values go by vertex and weights by edge; any of the three may be NULL,
// which rules out the questions that read it. But without colours, the values stand in for them
// until one is updated.
tq_subject *tq_create_tree(tq_context *context, int32_t vertex_count, const int32_t *edges,
                           int32_t root, const int64_t *colours, const int64_t *values,
                           const int64_t *weights);
// The root's parent is -1. Edge i joins the i-th of the other vertices to its parent.
tq_subject *tq_create_tree_from_parents(tq_context *context, int32_t vertex_count,
                                        const int32_t *parents, const int64_t *colours,
                                        const int64_t *values, const int64_t *weights);
// A unicyclic graph: connected, with one cycle. The cycle must have odd length.
tq_subject *tq_create_ring(tq_context *context, int32_t vertex_count, int32_t edge_count,
                           const int32_t *edges, const int64_t *weights);
tq_subject *tq_create_graph(tq_context *context, int32_t vertex_count, int32_t edge_count,
                            const int32_t *edges, const int64_t *colours);
tq_subject *tq_create_sequence(tq_context *context, int32_t length, const int64_t *colours,
                               const int64_t *values);
void tq_subject_destroy(tq_subject *subject);

// Gives a tree, once, the tables that "path-score" reads. The k-th vertex of colour c on a path
// scores worths[c] * factors[k - 1], so there is a factor for each vertex. The tree's colours must
// be from 0 to colour_count - 1, now and after every update.
tq_status tq_set_scores(tq_subject *tree, int32_t colour_count, const int64_t *worths,
                        const int64_t *factors);

// Carries out operations in order, and outputs an answer for each TQ_ASK. Operation i is the
// tq_operation kinds[i] with u[i], v[i] and x[i]. With NULL for `kinds` they all ask, and an
// operand that none of them uses may be NULL too. NULL for the algorithm means "auto". A refused
// batch changes nothing.
tq_status tq_submit(tq_subject *subject, const char *question_id, const char *algorithm_id,
                    int32_t count, const uint8_t *kinds, const int32_t *u, const int32_t *v,
                    const int64_t *x);
// The same for a batch with no TQ_ASK. It may mix all the updates that the subject takes.
tq_status tq_update(tq_subject *subject, int32_t count, const uint8_t *kinds, const int32_t *u,
                    const int32_t *v, const int64_t *x);
// Asks "ball-union". Query i has the next sizes[i] balls, each a centre and then a radius.
tq_status tq_submit_balls(tq_subject *subject, const char *algorithm_id, int32_t count,
                          const int32_t *sizes, const int32_t *balls);

// The output of a batch, as its answers.
const int64_t *tq_answers(const tq_context *context);
int32_t tq_answer_count(const tq_context *context);

// The bytes that the context, its subjects and their schedules hold now.
size_t tq_held_memory(const tq_context *context);

// ---- Building blocks ----
// Each outputs arrays of int32_t, end to end. A root's parent is -1.

// The vertex at each of the 2n times; then by vertex, the time of entry, and the time of exit.
tq_status tq_list_euler_tour(tq_subject *tree);
// The vertices in heavy-first preorder; then by vertex, the position in that order, the top of its
// heavy path, the parent, the depth, and the subtree's size.
tq_status tq_list_heavy_paths(tq_subject *tree);
// By vertex: the parent in the centroid tree, and the level there.
tq_status tq_list_centroid_tree(tq_subject *tree);
// The chosen vertices and their LCAs, in preorder; then the parent of each among them.
tq_status tq_list_virtual_tree(tq_subject *tree, int32_t count, const int32_t *chosen);
// The number of blocks b; b + 1 offsets at which their members start and end; the members.
tq_status tq_list_block_cut_tree(tq_subject *graph);

// ---- Mo's algorithm, for a statistic of your own ----

// The moves of a window that visits every query, starting and ending empty. The window is a
// double-ended queue, which holds a path in order from u at the front to v at the back.
typedef struct tq_schedule tq_schedule;

typedef enum {
  TQ_OVER_PATH_VERTICES,
  TQ_OVER_PATH_EDGES,
  TQ_OVER_SUBTREES, // of u; v may be NULL
  TQ_OVER_RANGES,   // positions u .. v - 1 of a sequence
} tq_schedule_kind;

// A move is item * 8 + action. The item is a vertex, edge or position; for TQ_ANSWER, a query. For
// the last two it is 2 * an update's index, plus 1 if what that changes is in the window.
typedef enum {
  TQ_ADD_FRONT,
  TQ_ADD_BACK,
  TQ_REMOVE_FRONT,
  TQ_REMOVE_BACK,
  TQ_ANSWER,
  TQ_APPLY_UPDATE,
  TQ_REVERT_UPDATE,
} tq_action;

// NULL if it refuses the queries. Use it only while the subject lives; destroy it at any time
// before the context.
tq_schedule *tq_schedule_create(tq_subject *subject, tq_schedule_kind kind, int32_t count,
                                const int32_t *u, const int32_t *v);
// Mo's algorithm with rollback: each removal is of the item that was added last.
tq_schedule *tq_schedule_with_rollback(tq_subject *subject, tq_schedule_kind kind, int32_t count,
                                       const int32_t *u, const int32_t *v);
// Mo's algorithm with a time axis. Update k changes items[k], and is seen by the queries from
// first_queries[k] on; those never decrease. The last moves revert every update.
tq_schedule *tq_schedule_with_updates(tq_subject *subject, tq_schedule_kind kind, int32_t count,
                                      const int32_t *u, const int32_t *v, int32_t update_count,
                                      const int32_t *items, const int32_t *first_queries);
void tq_schedule_destroy(tq_schedule *schedule);

// Plans the next chunk of moves and returns how many it has: 0 at the end. It cannot fail.
int32_t tq_schedule_next(tq_schedule *schedule);
// The latest chunk. Other calls leave it alone.
const int32_t *tq_schedule_moves(const tq_schedule *schedule);
