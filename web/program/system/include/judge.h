// Comes before every program: what GCC and its library give on a judge, and Clang and libc++ do not.
#pragma once

#define __int64 long long
#define _getchar_nolock getchar_unlocked
#define _putchar_nolock putchar_unlocked

#ifdef __cplusplus
#define _LIBCPP_ENABLE_CXX17_REMOVED_AUTO_PTR
#define _LIBCPP_ENABLE_CXX17_REMOVED_BINDERS
#define _LIBCPP_ENABLE_CXX17_REMOVED_RANDOM_SHUFFLE
#define _LIBCPP_ENABLE_CXX17_REMOVED_UNARY_BINARY_FUNCTION
#define _LIBCPP_ENABLE_CXX20_REMOVED_NEGATORS
#define _LIBCPP_ENABLE_CXX20_REMOVED_TYPE_TRAITS

// A bad index into a container overflows this sum. The checked build reports that, and the ordinary
// one drops the sum, so that both can share one precompiled header.
#include <__assert>
#undef _LIBCPP_ASSERT_VALID_ELEMENT_ACCESS
#define _LIBCPP_ASSERT_VALID_ELEMENT_ACCESS(holds, message) ((void)(__INT_MAX__ + !(holds)))

// These names are free on some judges, and programs use them.
#define index __posix_index
#define j0 __posix_j0
#define j1 __posix_j1
#define jn __posix_jn
#define y0 __posix_y0
#define y1 __posix_y1
#define yn __posix_yn
#include_next <strings.h>
#undef index
#include <math.h>
#undef j0
#undef j1
#undef jn
#undef y0
#undef y1
#undef yn

extern "C" char *gets(char *);

namespace std {
template <class Number> constexpr Number __gcd(Number a, Number b) { return b == 0 ? a : __gcd<Number>(b, a % b); }
template <class Number> constexpr Number __lg(Number n) {
  return 63 - __builtin_clzll(static_cast<unsigned long long>(n) | 1);
}
} // namespace std
namespace __gnu_cxx {}
#endif
