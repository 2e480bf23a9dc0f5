// Events for the step-by-step view: TQ_TRACE("name", numbers...) says what has just happened.
//
// In an ordinary build it is nothing, and its arguments are not evaluated. The files that
// wasm/module/trace.mk lists are compiled a second time with TQ_TRACING, and those copies record.
// wasm/package/trace/events.ts names each event's numbers.
#pragma once

#include <stddef.h>
#include <stdint.h>

void tq_trace_event(const char *name, const int64_t *numbers, size_t bytes);

#define TQ_RECORD(name, ...)                                                                       \
  tq_trace_event(name, (int64_t[]){__VA_ARGS__}, sizeof((int64_t[]){__VA_ARGS__}))

#ifdef TQ_TRACING
#define TQ_TRACE TQ_RECORD
#else
#define TQ_TRACE(...) ((void)0)
#endif
