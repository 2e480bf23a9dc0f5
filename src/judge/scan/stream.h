// A text that passes through a small buffer, and so never takes memory or leaves the cache.
//
// Offsets then count from the buffer's start, and the text's `end` is the end of what has arrived.
#pragma once

#include "base/text.h"

// The margin is more than any one step of the scanner looks ahead in a clean text.
enum { TQ_STREAM_BYTES = 128 << 10, TQ_STREAM_MARGIN = 16 << 10 };

typedef struct {
  tq_text_source *source; // NULL once the stream is given up
  void *user;
  int32_t unread; // bytes
  char bytes[TQ_STREAM_BYTES];
} tq_stream;

// Fills the buffer for the first time. Only UTF-8 is followed further.
tq_text tq_open_stream(tq_stream *stream);

// If the offset `at` is within the margin, reads on. Returns what that offset has become.
int32_t tq_advance_stream(tq_stream *stream, tq_text *text, int32_t at);

// Makes the text end at `at`. Some bytes stay unread, which is how the reader comes to refuse it.
static inline void tq_give_up_stream(tq_stream *stream, tq_text *text, int32_t at) {
  TQ_ASSERT(stream->unread > 0);
  stream->source = NULL;
  text->end = at;
}
