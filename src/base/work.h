// A count of elementary steps, which tests hold to each algorithm's stated cost. It is the same
// on every machine, unlike time. Only builds with TQ_COUNT_WORK have it; others pay nothing.
#pragma once

#include <stdint.h>

extern int64_t tq_work_done;

#ifdef TQ_COUNT_WORK
#define TQ_WORK(steps) (tq_work_done += (steps))
#else
#define TQ_WORK(steps) ((void)0)
#endif
