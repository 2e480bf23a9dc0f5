// What Mo's algorithm needs from a question: a way to take one item in or out.
#pragma once

#include "base/basics.h"
#include "base/trace.h"

enum { TQ_ENTER = 1, TQ_LEAVE = -1 };

// The two ends of a window or path.
typedef enum { TQ_FRONT, TQ_BACK } tq_end;

// `change` is TQ_ENTER or TQ_LEAVE, so that most statistics can simply add it to a count.
typedef void tq_change(void *statistic, int32_t item, int32_t change);

// For a statistic that depends on the items' order: they come and go as in a double-ended queue.
typedef void tq_change_at(void *statistic, int32_t item, int32_t change, tq_end end);
