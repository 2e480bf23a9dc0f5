#include "judge/scan/token.h"

#include "judge/scan/leap.h"

// A longer token is refused unread, so that no file of junk takes long.
enum { MOST_CHARACTERS = 1000 };

static bool is_gap(int32_t c) { return c == ' ' || c == '\n'; }
static bool is_word_letter(int32_t c) { return c == '?' || (c >= 'a' && c <= 'z'); }

// The characters of a token so far, read both as a number and as a word.
typedef struct {
  int32_t length, digits, letters;
  bool has_sign, negative, too_large;
  uint64_t magnitude, word;
} Spelling;

static inline void add_character(Spelling *spelling, int32_t c) {
  if (tq_is_digit(c)) {
    spelling->digits++;
    spelling->too_large |= spelling->magnitude > INT64_MAX / 10;
    spelling->magnitude = spelling->magnitude * 10 + (uint64_t)(c - '0');
  } else if (spelling->length == 0 && (c == '-' || c == '+')) {
    spelling->has_sign = true;
    spelling->negative = c == '-';
  } else if (is_word_letter(tq_lower(c)) && spelling->letters < TQ_MOST_WORD_LETTERS) {
    spelling->word |= (uint64_t)tq_lower(c) << 8 * spelling->letters++;
  }
  spelling->length++;
}

static void interpret(Spelling spelling, tq_token *token) {
  token->code = TQ_NOT_PLAIN;
  if (spelling.digits == 0 || spelling.has_sign + spelling.digits != spelling.length ||
      spelling.length > MOST_CHARACTERS) {
    token->status = spelling.length ? TQ_SYNTAX : TQ_TRUNCATED;
    if (spelling.letters == spelling.length) token->code += (int64_t)spelling.word;
  } else if (spelling.too_large || spelling.magnitude > (uint64_t)INT64_MAX + spelling.negative) {
    token->status = TQ_RANGE;
  } else {
    token->number = (int64_t)(spelling.negative ? 0 - spelling.magnitude : spelling.magnitude);
    if (token->number >= TQ_LEAST_PLAIN) token->code = token->number;
  }
}

tq_token tq_token_from(const tq_text *text, int32_t at) {
  at = tq_leap_spaces(text, at);
  tq_token token = {.begin = at, .end = at};
  Spelling spelling = {0};
  while (at < text->end && spelling.length <= MOST_CHARACTERS) {
    int32_t c = tq_next_character(text, &at);
    // A Markdown fence may close right after the last token.
    if (spelling.length > 0 && (is_gap(c) || c == '`')) break;
    if (is_gap(c)) token.begin = at;
    else add_character(&spelling, c);
    token.end = at;
  }
  interpret(spelling, &token);
  return token;
}

int64_t tq_code_of(const char *keyword) {
  return tq_token_from(&(tq_text){keyword, 0, (int32_t)strlen(keyword), TQ_UTF8}, 0).code;
}
