#include "base/text.h"

enum { CTRL_Z = 0x1A, NO_BREAK_SPACE = 0xA0, SNIFFED_BYTES = 256, MOST_QUOTED_BYTES = 40 };

static bool between(int32_t c, int32_t least, int32_t most) { return c >= least && c <= most; }

static int32_t decode_utf8(const tq_text *text, int32_t *at) {
  const uint8_t *bytes = (const uint8_t *)text->bytes;
  int32_t lead = bytes[(*at)++];
  // A lone A0 is the no-break space of Latin-1 and the Windows code pages.
  if (lead < 0x80 || lead == NO_BREAK_SPACE) return lead;
  if (!between(lead, 0xC2, 0xF4)) return TQ_BROKEN_CHARACTER;

  int32_t more = 1 + (lead >= 0xE0) + (lead >= 0xF0), c = lead & (0x3F >> more);
  for (int32_t i = *at; i < *at + more; i++) {
    if (i >= text->end || (bytes[i] & 0xC0) != 0x80) return TQ_BROKEN_CHARACTER;
    c = c << 6 | (bytes[i] & 0x3F);
  }
  *at += more;
  bool overlong = more > 1 && c < (more == 2 ? 0x800 : 0x10000);
  return overlong || c > 0x10FFFF ? TQ_BROKEN_CHARACTER : c;
}

static int32_t decode_unit(const tq_text *text, int32_t *at) {
  const uint8_t *bytes = (const uint8_t *)text->bytes;
  int32_t first = bytes[(*at)++];
  // A tool that knows no UTF-16 may have added a line break of one byte.
  if (*at == text->end) return between(first, 1, ' ') ? first : TQ_BROKEN_CHARACTER;
  int32_t second = bytes[(*at)++];
  return text->encoding == TQ_UTF16_BIG ? first << 8 | second : second << 8 | first;
}

static int32_t decode_utf16(const tq_text *text, int32_t *at) {
  int32_t high = decode_unit(text, at), after = *at;
  if (!between(high, 0xD800, 0xDBFF) || after == text->end) return high;
  int32_t low = decode_unit(text, &after);
  if (!between(low, 0xDC00, 0xDFFF)) return high;
  *at = after;
  return 0x10000 + ((high - 0xD800) << 10) + (low - 0xDC00);
}

int32_t tq_decode(const tq_text *text, int32_t *at) {
  if (*at >= text->end) return TQ_NONE;
  int32_t c = text->encoding == TQ_UTF8 ? decode_utf8(text, at) : decode_utf16(text, at);
  return between(c, 0xD800, 0xDFFF) ? TQ_BROKEN_CHARACTER : c;
}

static int32_t fold(int32_t c) {
  static const struct {
    uint16_t least, most;
    char ascii;
  } look_alikes[] = {
      {'\n', '\n', '\n'},    {'\r', '\r', '\n'},    {'\t', '\f', ' '},     {0x85, 0x85, '\n'},
      {0xA0, 0xA0, ' '},     {0x2000, 0x200F, ' '}, {0x2010, 0x2013, '-'}, {0x2028, 0x2029, '\n'},
      {0x202A, 0x202F, ' '}, {0x205F, 0x2069, ' '}, {0x2212, 0x2212, '-'}, {0x3000, 0x3000, ' '},
      {0xFE63, 0xFE63, '-'}, {0xFEFF, 0xFEFF, ' '},
  };
  if (between(c, ' ', '~')) return c;
  if (between(c, 0xFF01, 0xFF5E)) return c - 0xFF01 + '!';
  for (int32_t i = 0; i < TQ_COUNT_OF(look_alikes); i++)
    if (between(c, look_alikes[i].least, look_alikes[i].most)) return look_alikes[i].ascii;
  return c;
}

int32_t tq_decode_folded(const tq_text *text, int32_t *at) {
  int32_t c = tq_decode(text, at), after = *at;
  if (c == '\r' && tq_decode(text, &after) == '\n') *at = after;
  return fold(c);
}

// Without a byte-order mark, UTF-16 shows in the zero byte of each ASCII character.
static tq_encoding find_encoding(const uint8_t *bytes, int32_t length) {
  int32_t mark = length >= 2 ? bytes[0] << 8 | bytes[1] : 0;
  int32_t sniffed = tq_min(length, SNIFFED_BYTES), odd_less_even = 0;
  for (int32_t i = 0; i < sniffed; i++)
    if (bytes[i] == 0) odd_less_even += i % 2 ? 1 : -1;
  if (mark == 0xFFFE || 5 * odd_less_even > sniffed) return TQ_UTF16_LITTLE;
  return mark == 0xFEFF || -5 * odd_less_even > sniffed ? TQ_UTF16_BIG : TQ_UTF8;
}

tq_text tq_open_text(const char *bytes, int32_t length) {
  tq_text text = {bytes, 0, length, find_encoding((const uint8_t *)bytes, length)};
  int32_t at = 0;
  if (tq_decode(&text, &at) == 0xFEFF) text.begin = at;
  tq_trim_ctrl_z(&text);
  return text;
}

void tq_trim_ctrl_z(tq_text *text) {
  int32_t unit = text->encoding == TQ_UTF8 ? 1 : 2;
  int32_t first = tq_max(text->begin, text->end - SNIFFED_BYTES);
  for (int32_t last = (text->end - 1) & -unit; last >= first; last -= unit) {
    int32_t at = last, c = tq_decode(text, &at);
    if (c == CTRL_Z) text->end = last;
    else if (c != '\n' && c != '\r' && c != ' ') break;
  }
}

char *tq_encode(char *out, int32_t character) {
  int32_t more = (character >= 0x80) + (character >= 0x800) + (character >= 0x10000);
  *out++ = (char)((more ? 0xFF80 >> more : 0) | character >> 6 * more);
  while (more-- > 0) *out++ = (char)(0x80 | (character >> 6 * more & 0x3F));
  return out;
}

static bool is_printable(int32_t c) {
  return c == ' ' || (c > ' ' && !between(c, 0x7F, 0x9F) && c != 0xAD && fold(c) > ' ');
}

void tq_error_quote(tq_error *error, const tq_text *text) {
  char quoted[MOST_QUOTED_BYTES + 8], *out = quoted;
  int32_t at = text->begin;
  while (at < text->end && out < quoted + MOST_QUOTED_BYTES) {
    int32_t c = tq_decode(text, &at);
    if (is_printable(c)) {
      out = tq_encode(out, c);
      continue;
    }
    *out++ = '\\';
    *out++ = 'u';
    for (int shift = 12; shift >= 0; shift -= 4) *out++ = "0123456789ABCDEF"[c >> shift & 15];
  }
  tq_error_append(error, "\"%.*s\"%s", (int)(out - quoted), quoted,
                  at < text->end ? " and so on" : "");
}
