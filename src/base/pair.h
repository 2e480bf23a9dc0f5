// Two doubles in one vector. Below 2^53 they are exact integers, and SIMD128 has a maximum for
// doubles where it has none for 64-bit integers.
#pragma once

#include "base/simd.h"

typedef double tq_pair __attribute__((vector_size(16)));

static inline tq_pair tq_pair_max(tq_pair a, tq_pair b) {
#if defined(__wasm_simd128__)
  return (tq_pair)wasm_f64x2_pmax((v128_t)a, (v128_t)b);
#else
  return (tq_pair){a[0] < b[0] ? b[0] : a[0], a[1] < b[1] ? b[1] : a[1]};
#endif
}

// Swaps the two if `swap` is 1 rather than 0, without a branch.
static inline tq_pair tq_pair_swap_if(tq_pair pair, uint8_t swap) {
#if defined(__wasm_simd128__)
  static const tq_u8x16 ORDERS[] = {{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15},
                                    {8, 9, 10, 11, 12, 13, 14, 15, 0, 1, 2, 3, 4, 5, 6, 7}};
  return (tq_pair)wasm_i8x16_swizzle((v128_t)pair, (v128_t)ORDERS[swap]);
#else
  return (tq_pair){pair[swap], pair[!swap]};
#endif
}
