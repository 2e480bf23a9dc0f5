// Takes one subject through a series of calls to the array API, and checks every outcome.
#pragma once

#include "model.h"

typedef struct {
  Choices choices;
  const tq_question *question; // what the subject is made for
  const char *algorithm;       // if not NULL, only this one runs, and only on that question
  int32_t steps;
  int64_t failing_allocation; // counts from 1; 0 for none
} Script;

// Returns whether the failing allocation was reached.
bool play(Script script);
