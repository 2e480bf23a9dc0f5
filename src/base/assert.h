// TQ_ASSERT states what the code relies on. The native tests define TQ_CHECK_ASSERTIONS, and stop
// at the first one that is false. In other builds it is nothing, and is not evaluated.
//
// It is never for input: a caller's mistake gets an error (base/error.h).
#pragma once

#ifdef TQ_CHECK_ASSERTIONS
#undef NDEBUG
#include <assert.h>
#define TQ_ASSERT(condition) assert(condition)
#else
#define TQ_ASSERT(condition) ((void)0)
#endif
