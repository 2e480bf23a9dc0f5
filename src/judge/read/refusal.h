// The reader's error messages: "line L, column C: expected ..., found ..., which is ...".
#pragma once

#include "judge/read/reader.h"

// Each refuses the current token and returns false. The format says what was expected.
TQ_FORMAT(2) bool tq_refuse_number(tq_reader *reader, const char *expected, ...);
TQ_FORMAT(3) bool tq_refuse_token(tq_reader *reader, tq_status code, const char *expected, ...);

// After a token was refused as one of the `count` numbers from `first` on: says so if it would
// be the first or the last of them in the other numbering. Returns false.
bool tq_note_shift(tq_reader *reader, int32_t first, int32_t count);

// Puts the current token's line and column, and its case, in front of the error that is there.
void tq_place_error(tq_reader *reader);
