// A text that passes through a small buffer, and so never takes memory or leaves the cache.
//
// Offsets then count from the buffer's start, and the text's `end` is the end of what has arrived.
// Whatever must look further ahead than the margin takes in all the rest at once.
#pragma once

#include "base/arena.h"
#include "base/text.h"

// The margin is more than any one step of the scanner looks ahead in a clean text.
enum { TQ_STREAM_BYTES = 128 << 10, TQ_STREAM_MARGIN = 16 << 10 };

// If the source or the arena fails, so does the call, and the text ends where it is.
typedef struct {
  tq_text_source *source;
  void *user;
  tq_arena *arena;
  char *buffer;
  int32_t dropped, unread; // the bytes before the buffer, and those after it
} tq_stream;

// Makes the buffer and fills it. The first three fields and `unread` must be set.
tq_text tq_open_stream(tq_stream *stream);

// If the offset `at` is within the margin, reads on. Returns what that offset has become.
int32_t tq_advance_stream(tq_stream *stream, tq_text *text, int32_t at);

// Offsets stay as they are.
void tq_take_in_rest(tq_stream *stream, tq_text *text);
