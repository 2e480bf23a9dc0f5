// The reader's error messages: "line L, column C: expected ..., found ...".
#pragma once

#include "judge/reader.h"

// Each refuses the current token and returns false. The format says what was expected.
TQ_FORMAT(2) bool tq_refuse_number(tq_reader *reader, const char *expected, ...);
TQ_FORMAT(3) bool tq_refuse_token(tq_reader *reader, tq_status code, const char *expected, ...);

// Puts the current token's line and column in front of the error that is already there.
void tq_place_error(tq_reader *reader);
