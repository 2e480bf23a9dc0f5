// What the native checks share: a way to fail, and a copy of what a call left in its context.
#pragma once

#include "base/context.h"
#include "base/work.h"
#include "judge/problem.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// Says what is being tried, for the report if a check fails.
TQ_FORMAT(1) void now_trying(const char *format, ...);
_Noreturn void fail_check(const char *condition, const char *file, int line);
#define CHECK(condition) ((condition) ? (void)0 : fail_check(#condition, __FILE__, __LINE__))

typedef struct {
  tq_error error;
  char *bytes; // the output, in a block of exactly its length, so that ASan guards its end
  size_t length;
} Outcome;

// Also checks that an error's message is one printable line of UTF-8.
Outcome outcome_of(const tq_context *context);
void free_outcome(Outcome *outcome);

// Checks that two calls gave the same output, or the same kind of error at the same place.
void check_same(const Outcome *found, const Outcome *expected);

// Checks that the context holds nothing but its latest output, and destroys it.
void check_empty_and_destroy(tq_context *context);

// The ids of a question's algorithms, from 0: "auto" first, "naive" last, then NULL.
const char *algorithm_at(const tq_question *question, int32_t index);
int32_t problem_count(void);
