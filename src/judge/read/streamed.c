// Reads a text as it arrives. All that needs a second look at the text is left to paste.c.
#include "judge/read/reader.h"
#include "judge/scan/frame.h"

tq_reader *tq_new_stream_reader(tq_arena *arena, tq_text_source *source, void *user,
                                size_t length) {
  tq_reader *reader = tq_new_reader(arena, length);
  tq_stream *stream = tq_new(arena, tq_stream, 1);
  if (!reader || !stream) return NULL;
  stream->source = source;
  stream->user = user;
  stream->unread = (int32_t)length;
  reader->quiet = true;
  reader->scanner.stream = stream;
  reader->scanner.text = tq_open_stream(stream);
  return reader;
}

bool tq_read_stream(tq_reader *reader, const tq_problem *problem, tq_case_user *use, void *user) {
  tq_stream *stream = reader->scanner.stream;
  tq_text *text = &reader->scanner.text;
  tq_range numbered_heading;
  int32_t data_at = tq_find_data(text, &numbered_heading);
  if (stream->unread > 0 && text->end - data_at < TQ_STREAM_MARGIN)
    tq_give_up_stream(stream, text, data_at); // the headings may go on
  return tq_read_cases(reader, problem, data_at, use, user);
}
