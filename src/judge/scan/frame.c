#include "judge/scan/frame.h"

// More headings than this in a row are prose, and looking for data in it could take long.
enum { MOST_HEADINGS = 100 };

int32_t tq_find_data(const tq_text *text, tq_range *numbered_heading) {
  tq_line line = tq_line_from(text, text->begin);
  for (int32_t i = 0; i < MOST_HEADINGS; i++) {
    // "This gives the wrong output" introduces an input; "Sample Output" does not.
    bool is_remark = line.kind == TQ_LINE_OUTPUT_HEADING && line.words > 2;
    if (line.kind != TQ_LINE_FENCE && line.kind != TQ_LINE_HEADING && !is_remark) break;
    if (line.numbered) *numbered_heading = (tq_range){line.begin, line.rest};
    line = tq_line_from(text, line.rest);
  }
  return line.begin;
}

bool tq_data_ends_at(const tq_text *text, int32_t at, int32_t *output_at) {
  tq_line line = tq_line_from(text, at);
  // Words may follow a closing fence, as in a chat message. Without one they are left over.
  bool closed = line.kind == TQ_LINE_FENCE;
  for (int32_t i = 0; closed && i < MOST_HEADINGS; i++)
    if (line.kind == TQ_LINE_FENCE || line.kind == TQ_LINE_HEADING)
      line = tq_line_from(text, line.rest);
  *output_at = line.kind == TQ_LINE_OUTPUT_HEADING ? line.begin : TQ_NONE;
  return line.kind == TQ_LINE_OUTPUT_HEADING || line.kind == TQ_LINE_END;
}

static bool holds_answers(tq_line line) { return line.kind == TQ_LINE_DATA || line.starts_case; }

void tq_copy_pasted_output(const tq_text *text, int32_t output_at, tq_buffer *out) {
  tq_line line = tq_line_from(text, tq_line_from(text, output_at).rest);
  for (int32_t i = 0; i < MOST_HEADINGS && !holds_answers(line); i++)
    line = tq_line_from(text, line.rest);

  for (int32_t at; holds_answers(line); line = tq_line_from(text, at)) {
    at = line.begin;
    for (int32_t after = at, c;; at = after) {
      c = tq_decode_folded(text, &after);
      if (c == '\n' || c == '`' || c == TQ_NONE) break;
      char bytes[4];
      tq_write_bytes(out, bytes, (size_t)(tq_encode(bytes, c ? c : TQ_BROKEN_CHARACTER) - bytes));
    }
    tq_write_line_end(out);
  }
  tq_write_bytes(out, "", 1);
}
