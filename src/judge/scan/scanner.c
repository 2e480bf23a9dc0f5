#include "judge/scan/scanner.h"

#include "judge/scan/naturals.h"

enum { CHUNK_BYTES = 64, SLOW_BLOCK_TOKENS = 256, MOST_CHARACTER_BYTES = 4 };

// Bit i is set if byte i of the chunk is ASCII white space. A byte that is neither that nor a digit
// clears its lane of *natural.
static inline uint64_t find_spaces(const char *chunk, tq_u8x16 *natural) {
  uint64_t spaces = 0;
#pragma GCC unroll 4
  for (int at = 0; at < CHUNK_BYTES; at += 16) {
    tq_u8x16 bytes = (tq_u8x16)tq_load4(chunk + at), marks = tq_mark_spaces(bytes);
    *natural &= marks | tq_mark_between(bytes, '0', '9');
    spaces |= (uint64_t)tq_top_bits(marks) << at;
  }
  return spaces;
}

// Bit i is set if byte i of the chunk is not 0.
static inline uint64_t find_flags(const uint8_t *chunk) {
  uint64_t flags = 0;
  for (int at = 0; at < CHUNK_BYTES; at += 16)
    flags |= (uint64_t)tq_top_bits((tq_u8x16)((tq_u8x16)tq_load4(chunk + at) != 0)) << at;
  return flags;
}

// Lists the set bits' positions. Several at a time, overshooting, so the loop ends predictably.
static inline int32_t *list_bits(int32_t *out, uint64_t bits, int32_t offset) {
  int32_t *end = out + __builtin_popcountll(bits);
  for (; bits; out += 7) {
#pragma GCC unroll 7
    for (int i = 0; i < 7; i++) {
      out[i] = offset + (bits ? __builtin_ctzll(bits) : 64);
      bits &= bits - 1;
    }
  }
  return end;
}

// Finds the tokens that end in the whole chunks of this block. True if they are digits alone.
TQ_HOT bool find_ends(tq_scanner *scanner) {
  const char *bytes = scanner->text.bytes;
  int32_t at = scanner->bounds[0], stop = tq_min(at + TQ_BLOCK_BYTES, scanner->text.end);
  int32_t *ends = scanner->bounds + 1, *out = ends;
  uint64_t after_space = 1;
  tq_u8x16 natural = (tq_u8x16)tq_splat4(-1);
  for (; at + CHUNK_BYTES <= stop; at += CHUNK_BYTES) {
    uint64_t spaces = find_spaces(bytes + at, &natural);
    out = list_bits(out, spaces & ~(spaces << 1 | after_space), at);
    after_space = spaces >> 63;
  }
  scanner->count = (int32_t)(out - ends);
  tq_store4(out, tq_splat4(out[-1])); // empty tokens, to fill the last four
  return tq_top_bits(natural) == 0xFFFF;
}

// False, with nothing read, if a token may be too long.
TQ_HOT bool read_naturals(tq_scanner *scanner) {
  const char *bytes = scanner->text.bytes;
  const int32_t *ends = scanner->bounds + 1, *last = ends + scanner->count;
  tq_i32x4 gaps[TQ_BLOCK_TOKENS / 4], widest = {0}, *next = gaps;
  for (const int32_t *end = ends; end < last; end += 4)
    widest = tq_max4(widest, *next++ = tq_load4(end) - tq_load4(end - 1));
  int32_t gap = tq_max(tq_max(widest[0], widest[1]), tq_max(widest[2], widest[3]));
  int64_t *codes = scanner->codes;
  if (gap <= TQ_SHORT_GAP)
    for (next = gaps; ends < last; ends += 4, codes += 4)
      tq_read_short_naturals(bytes, ends, (tq_u8x16)*next++, codes);
  else if (gap <= TQ_LONG_GAP)
    for (next = gaps; ends < last; ends += 4, codes += 4)
      tq_read_long_naturals(bytes, ends, (tq_u8x16)*next++, codes);
  return gap <= TQ_LONG_GAP;
}

// Converts the short numbers, which are most tokens, and flags the others.
TQ_HOT void read_short_numbers(tq_scanner *scanner) {
  const char *bytes = scanner->text.bytes;
  int32_t count = scanner->count;
  for (int32_t i = 0; i < count; i += 4) {
    uint32_t flags = tq_read_four_short(bytes, scanner->bounds + 1 + i, scanner->codes + i);
    memcpy(scanner->flags + i, &flags, sizeof flags);
  }
  memset(scanner->flags + count, 0, CHUNK_BYTES);
}

// False if ASCII spaces are not the only thing that parts the block's tokens.
TQ_HOT bool read_flagged(tq_scanner *scanner) {
  const char *bytes = scanner->text.bytes;
  for (int32_t first = 0; first < scanner->count; first += CHUNK_BYTES)
    for (uint64_t bits = find_flags(scanner->flags + first); bits; bits &= bits - 1) {
      int32_t i = first + __builtin_ctzll(bits);
      int64_t code = tq_read_longer(bytes + scanner->bounds[i + 1]);
      if (code == TQ_NOT_PLAIN) {
        tq_token token = tq_token_from(&scanner->text, tq_offset_after(scanner, i));
        if (token.end != scanner->bounds[i + 1]) return false;
        code = token.code;
      }
      scanner->codes[i] = code;
    }
  return true;
}

static bool scan_quickly(tq_scanner *scanner) {
  const tq_text *text = &scanner->text;
  int32_t at = scanner->bounds[0];
  // Looking back from a token must stay in the text, and meet a space before it leaves the block.
  if (text->encoding != TQ_UTF8 || at < TQ_LOOK_BACK || at == text->end ||
      (uint8_t)text->bytes[at] > ' ')
    return false;
  bool only_digits = find_ends(scanner);
  if (scanner->count == 0) return false;
  if (only_digits && read_naturals(scanner)) return true;
  read_short_numbers(scanner);
  return read_flagged(scanner);
}

static void scan_slowly(tq_scanner *scanner) {
  int32_t at = scanner->bounds[0];
  scanner->count = 0;
  do {
    tq_token token = tq_token_from(&scanner->text, at);
    scanner->codes[scanner->count] = token.code;
    scanner->bounds[++scanner->count] = at = token.end;
  } while (scanner->count < SLOW_BLOCK_TOKENS && at < scanner->text.end &&
           scanner->bounds[0] >= TQ_LOOK_BACK);
  scanner->slow_bytes += at - scanner->bounds[0];
}

void tq_scan_block(tq_scanner *scanner) {
  int32_t at = tq_scanned(scanner);
  if (scanner->stream) at = tq_advance_stream(scanner->stream, &scanner->text, at);
  tq_scan_from(scanner, at);
  if (scan_quickly(scanner)) return;
  scan_slowly(scanner);
  // So near the end of what has arrived, the last token may have been cut in two.
  int32_t bytes_after = scanner->text.end - scanner->bounds[scanner->count];
  if (tq_unread(scanner) == 0 || bytes_after > MOST_CHARACTER_BYTES) return;
  tq_take_in_rest(scanner->stream, &scanner->text);
  scan_slowly(scanner);
}

bool tq_scan_number(tq_scanner *scanner, int64_t *number) {
  *number = tq_scan(scanner);
  if (*number >= TQ_LEAST_PLAIN) return true;
  tq_token token = tq_current_token(scanner);
  *number = token.number;
  return token.status == TQ_OK;
}
