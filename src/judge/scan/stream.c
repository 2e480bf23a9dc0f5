#include "judge/scan/stream.h"

#include "judge/scan/digits.h"

static void fill(tq_stream *stream, tq_text *text) {
  int32_t wanted = tq_min(stream->unread, TQ_STREAM_BYTES - text->end);
  if (!stream->source(stream->user, stream->bytes + text->end, (size_t)wanted)) {
    stream->source = NULL;
    return;
  }
  stream->unread -= wanted;
  text->end += wanted;
}

tq_text tq_open_stream(tq_stream *stream) {
  tq_text raw = {stream->bytes, 0, 0, TQ_UTF8};
  fill(stream, &raw);
  tq_text text = tq_open_text(raw.bytes, raw.end);
  if (stream->unread > 0 && (text.encoding != TQ_UTF8 || text.end != raw.end))
    tq_give_up_stream(stream, &text, text.begin);
  return text;
}

int32_t tq_advance_stream(tq_stream *stream, tq_text *text, int32_t at) {
  if (!stream->source || stream->unread == 0 || text->end - at >= TQ_STREAM_MARGIN) return at;
  int32_t dropped = at - TQ_LOOK_BACK;
  text->begin = 0;
  text->end -= dropped;
  memmove(stream->bytes, stream->bytes + dropped, (size_t)text->end);
  fill(stream, text);
  return TQ_LOOK_BACK;
}
