// Refuses a mistyped name helpfully.
#pragma once

#include "base/error.h"

enum { TQ_MOST_NAMES = 64 };

// Fails with: unknown `what` "given"; did you mean ...? Short lists are also given whole.
bool tq_fail_unknown(tq_error *error, const char *what, const char *given, const char *const *names,
                     int32_t count);
