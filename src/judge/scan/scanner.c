#include "judge/scan/scanner.h"

#include "judge/scan/digits.h"

enum { CHUNK_BYTES = 64, SLOW_BLOCK_TOKENS = 256 };

// Bit i is set if byte i of the chunk is ASCII white space.
static inline uint64_t find_spaces(const char *chunk) {
  uint64_t spaces = 0;
#pragma GCC unroll 4
  for (int at = 0; at < CHUNK_BYTES; at += 16)
    spaces |= (uint64_t)tq_top_bits(tq_mark_spaces((tq_u8x16)tq_load4(chunk + at))) << at;
  return spaces;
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

// Returns how many tokens end in the whole chunks of this block.
TQ_HOT int32_t find_ends(tq_scanner *scanner) {
  const char *bytes = scanner->text.bytes;
  int32_t at = scanner->block_begin, stop = tq_min(at + TQ_BLOCK_BYTES, scanner->text.end);
  int32_t *out = scanner->ends;
  uint64_t after_space = 1;
  for (; at + CHUNK_BYTES <= stop; at += CHUNK_BYTES) {
    uint64_t spaces = find_spaces(bytes + at);
    out = list_bits(out, spaces & ~(spaces << 1 | after_space), at);
    after_space = spaces >> 63;
  }
  return (int32_t)(out - scanner->ends);
}

// Converts the short numbers, which are most tokens. Lists the others, and returns their count.
TQ_HOT int32_t read_short_numbers(tq_scanner *scanner) {
  const char *bytes = scanner->text.bytes;
  int32_t count = scanner->count, *ends = scanner->ends, *pending = scanner->pending;
  ends[count] = ends[0]; // a partner for an odd one out
  for (int32_t i = 0; i < count; i += 2) {
    uint32_t others = tq_read_two_short(bytes + ends[i], bytes + ends[i + 1], scanner->codes + i);
    *pending = i;
    pending += (others & 0xFF) != 0;
    *pending = i + 1;
    pending += others > 0xFF;
  }
  int32_t listed = (int32_t)(pending - scanner->pending);
  return listed - (listed > 0 && pending[-1] == count);
}

// False if ASCII spaces are not the only thing that parts the block's tokens.
TQ_HOT bool read_pending(tq_scanner *scanner, int32_t count) {
  const char *bytes = scanner->text.bytes;
  for (int32_t k = 0; k < count; k++) {
    int32_t i = scanner->pending[k];
    int64_t code = tq_read_longer(bytes + scanner->ends[i]);
    if (code == TQ_NOT_PLAIN) {
      tq_token token = tq_token_from(&scanner->text, tq_offset_after(scanner, i));
      if (token.end != scanner->ends[i]) return false;
      code = token.code;
    }
    scanner->codes[i] = code;
  }
  return true;
}

static bool scan_quickly(tq_scanner *scanner) {
  const tq_text *text = &scanner->text;
  int32_t at = scanner->block_begin;
  // Looking back from a token must stay in the text, and meet a space before it leaves the block.
  if (text->encoding != TQ_UTF8 || at < TQ_LOOK_BACK || at == text->end ||
      (uint8_t)text->bytes[at] > ' ')
    return false;
  scanner->count = find_ends(scanner);
  return scanner->count > 0 && read_pending(scanner, read_short_numbers(scanner));
}

static void scan_slowly(tq_scanner *scanner) {
  int32_t at = scanner->block_begin;
  scanner->count = 0;
  do {
    tq_token token = tq_token_from(&scanner->text, at);
    scanner->codes[scanner->count] = token.code;
    scanner->ends[scanner->count++] = at = token.end;
  } while (scanner->count < SLOW_BLOCK_TOKENS && at < scanner->text.end &&
           scanner->block_begin >= TQ_LOOK_BACK);
}

void tq_scan_block(tq_scanner *scanner) {
  tq_scan_from(scanner, tq_scanned(scanner));
  if (!scan_quickly(scanner)) scan_slowly(scanner);
}

bool tq_scan_number(tq_scanner *scanner, int64_t *number) {
  *number = tq_scan(scanner);
  if (*number >= TQ_LEAST_PLAIN) return true;
  tq_token token = tq_current_token(scanner);
  *number = token.number;
  return token.status == TQ_OK;
}
