#include "base/work.h"

#ifdef TQ_COUNT_WORK
int64_t tq_work_done;
#endif
