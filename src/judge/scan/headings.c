#include "judge/scan/headings.h"

#include <string.h>

#include "judge/scan/leap.h"

// Lengths count characters, so that the encoding makes no difference.
enum { MOST_HEADING_LENGTH = 1000, LEAST_WORD_LETTERS = 3, LEAST_RULE_LENGTH = 3 };

static const char RULE_CHARACTERS[] = "-=*_#";

// Each list is parts of words in lower case, and ends with an empty one.
static const char input_words[] = "input\0stdin\0输入\0輸入\0入力\0입력\0Вход\0вход\0Ввод\0";
static const char output_words[] =
    "output\0stdout\0answer\0expected\0输出\0輸出\0出力\0출력\0ыход\0ывод\0";
static const char sample_words[] = "sample\0example\0test\0case\0样例\0ример\0";

static bool mentions(const char *heading, const char *words) {
  for (; *words; words += strlen(words) + 1)
    for (const char *at = heading; *at; at++)
      if (strncmp(at, words, strlen(words)) == 0) return true;
  return false;
}

static bool is_one_of(int32_t c, const char *characters) {
  while (*characters && *characters != c) characters++;
  return *characters;
}

static int32_t peek(const tq_text *text, int32_t at) { return tq_decode_folded(text, &at); }
static bool ends_line(int32_t c) { return c == '\n' || c == TQ_NONE; }

static int32_t skip(const tq_text *text, int32_t at, const char *characters) {
  for (int32_t after = at; is_one_of(tq_next_character(text, &after), characters);) at = after;
  return at;
}

// Beyond ASCII, all but the blocks of punctuation and symbols.
static bool is_letter(int32_t c) {
  return (c >= 'a' && c <= 'z') || (c >= 0xC0 && c < 0x2000) || c >= 0x3040;
}

// A line that is being read as a heading.
typedef struct {
  char spelling[4 * MOST_HEADING_LENGTH + 16]; // UTF-8, in lower case
  int32_t numbers_at;                          // where two numbers in a row begin, or TQ_NONE
  int32_t tokens;
  bool ends_in_colon;
} Heading;

// Reads up to the line's end, a colon, or two numbers in a row. False if it cannot be a heading.
static bool read_heading(const tq_text *text, tq_line *line, Heading *heading) {
  char *out = heading->spelling;
  int32_t letters = 0, number_at = TQ_NONE, at = line->begin;
  bool in_word = false, digit_like = true;
  for (int32_t previous = ' ', c, length = 0; length < MOST_HEADING_LENGTH;
       previous = c, length++) {
    int32_t here = at;
    c = tq_lower(tq_decode_folded(text, &at));
    bool digit_follows = tq_is_digit(peek(text, at));
    *out = '\0';
    heading->ends_in_colon = c == ':' && !(tq_is_digit(previous) && digit_follows);
    line->rest = heading->ends_in_colon ? at : here;
    if (ends_line(c) || heading->ends_in_colon) return line->words > 0;
    out = tq_encode(out, c);
    heading->tokens += previous == ' ' && c != ' ';

    // "N Q" has no word, and nor has "lOO", which is 100 as a scanner misreads it.
    letters = is_letter(c) ? letters + (c < 0x80 ? 1 : 2) : 0;
    digit_like = !letters || (digit_like && is_one_of(c, "ilo"));
    line->words += !in_word && letters >= LEAST_WORD_LETTERS && !digit_like;
    in_word = letters >= LEAST_WORD_LETTERS && !digit_like;

    if (tq_is_digit(c) ? !tq_is_digit(previous) && previous != '-'
                       : c == '-' && digit_follows && previous == ' ') {
      *out = '\0';
      if (number_at != TQ_NONE) heading->numbers_at = number_at;
      if (number_at != TQ_NONE || line->words == 0) return line->words > 0;
      line->numbered |= !is_letter(previous);
      if (previous != '#') number_at = here;
    } else if (c != ' ' && !tq_is_digit(c)) {
      number_at = TQ_NONE;
    }
  }
  return false;
}

static tq_line_kind judge_heading(const tq_text *text, tq_line *line) {
  Heading heading;
  heading.numbers_at = TQ_NONE;
  heading.tokens = 0;
  if (!read_heading(text, line, &heading)) return TQ_LINE_DATA;
  if (heading.ends_in_colon) line->rest = skip(text, line->rest, "*_");
  bool holds_data = heading.numbers_at != TQ_NONE;
  if (holds_data) line->rest = heading.numbers_at;
  line->starts_case = strncmp(heading.spelling, "case", 4) == 0;

  if (mentions(heading.spelling, input_words)) return TQ_LINE_HEADING;
  if (mentions(heading.spelling, output_words)) return TQ_LINE_OUTPUT_HEADING;
  if (mentions(heading.spelling, sample_words)) return TQ_LINE_HEADING;
  // One strange word and a number, such as "NaN 5", is more likely a damaged "N Q".
  bool doubtful = holds_data || (line->numbered && heading.tokens <= 2 && !heading.ends_in_colon);
  return doubtful ? TQ_LINE_DATA : TQ_LINE_HEADING;
}

// The end of a fence or a rule that starts at `at`, or `at` if there is none.
static int32_t skip_fence(const tq_text *text, int32_t at) {
  if (is_one_of(peek(text, at), "`~")) {
    at = skip(text, at, "`~");
    bool has_language = is_letter(peek(text, at));
    int32_t end = skip(text, skip(text, at, "abcdefghijklmnopqrstuvwxyz+#-0123456789"), " ");
    return has_language && ends_line(peek(text, end)) ? end : at;
  }
  int32_t end = at;
  for (int32_t i = 0; i < LEAST_RULE_LENGTH; i++)
    if (!is_one_of(tq_next_character(text, &end), RULE_CHARACTERS)) return at;
  end = skip(text, end, RULE_CHARACTERS);
  return ends_line(peek(text, skip(text, end, " "))) ? end : at;
}

tq_line tq_line_from(const tq_text *text, int32_t at) {
  tq_line line = {.begin = skip(text, tq_leap_spaces(text, at), " \n")};
  line.rest = skip_fence(text, line.begin);
  line.kind = line.begin == text->end  ? TQ_LINE_END
              : line.rest > line.begin ? TQ_LINE_FENCE
                                       : judge_heading(text, &line);
  return line;
}
