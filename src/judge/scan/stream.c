#include "judge/scan/stream.h"

#include "judge/scan/digits.h"

// Fills a buffer of `size` bytes, which is NULL if there was no memory for it.
static void fill(tq_stream *stream, tq_text *text, char *buffer, int32_t size) {
  int32_t wanted = tq_min(stream->unread, size - text->end);
  if (buffer) text->bytes = stream->buffer = buffer;
  if (buffer && stream->source(stream->user, buffer + text->end, (size_t)wanted)) {
    stream->unread -= wanted;
    text->end += wanted;
  } else {
    stream->unread = 0;
    if (buffer) tq_fail(stream->arena->error, TQ_TRUNCATED, "the text's source failed");
  }
  if (stream->unread == 0) tq_trim_ctrl_z(text);
}

tq_text tq_open_stream(tq_stream *stream) {
  tq_text raw = {"", 0, 0, TQ_UTF8};
  int32_t length = stream->unread;
  fill(stream, &raw, tq_new(stream->arena, char, TQ_STREAM_BYTES), TQ_STREAM_BYTES);
  if (tq_failed(stream->arena)) return raw;
  tq_text text = tq_open_text(raw.bytes, length - stream->unread);
  if (stream->unread > 0) text.end = raw.end; // a Ctrl-Z here is not the last
  if (text.encoding != TQ_UTF8) tq_take_in_rest(stream, &text);
  return text;
}

int32_t tq_advance_stream(tq_stream *stream, tq_text *text, int32_t at) {
  if (stream->unread == 0 || text->end - at >= TQ_STREAM_MARGIN) return at;
  int32_t dropped = at - TQ_LOOK_BACK;
  stream->dropped += dropped;
  text->begin = 0;
  text->end -= dropped;
  memmove(stream->buffer, stream->buffer + dropped, (size_t)text->end);
  fill(stream, text, stream->buffer, TQ_STREAM_BYTES);
  return TQ_LOOK_BACK;
}

void tq_take_in_rest(tq_stream *stream, tq_text *text) {
  if (stream->unread == 0) return;
  int32_t size = text->end + stream->unread;
  fill(stream, text, tq_resize(stream->arena, char, stream->buffer, size), size);
}
