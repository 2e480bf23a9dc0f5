// 128-bit vectors. The compiler supplies + - & | ^ and comparisons (true is all ones) lane by
// lane; the rest is here, as SIMD128 instructions for wasm and plain loops elsewhere.
#pragma once

#include "base/basics.h"

#include <string.h>

#if defined(__wasm_simd128__)
#include <wasm_simd128.h>
#elif defined(__SSE2__)
#include <emmintrin.h>
#endif

typedef uint8_t tq_u8x16 __attribute__((vector_size(16)));
typedef uint16_t tq_u16x8 __attribute__((vector_size(16)));
typedef int32_t tq_i32x4 __attribute__((vector_size(16)));

// Loads and stores need no alignment.
static inline tq_i32x4 tq_load4(const void *from) {
  tq_i32x4 lanes;
  memcpy(&lanes, from, sizeof lanes);
  return lanes;
}

static inline void tq_store4(void *to, tq_i32x4 lanes) { memcpy(to, &lanes, sizeof lanes); }
static inline tq_i32x4 tq_splat4(int32_t x) { return (tq_i32x4){x, x, x, x}; }
static inline int32_t tq_sum4(tq_i32x4 x) { return x[0] + x[1] + x[2] + x[3]; }

static inline tq_i32x4 tq_min4(tq_i32x4 a, tq_i32x4 b) {
#if defined(__wasm_simd128__)
  return wasm_i32x4_min(a, b);
#else
  return b ^ ((a ^ b) & (a < b));
#endif
}

static inline tq_i32x4 tq_max4(tq_i32x4 a, tq_i32x4 b) {
#if defined(__wasm_simd128__)
  return wasm_i32x4_max(a, b);
#else
  return b ^ ((a ^ b) & (a > b));
#endif
}

// Bit i is the top bit of byte i.
static inline uint32_t tq_top_bits(tq_u8x16 bytes) {
#if defined(__wasm_simd128__)
  return (uint32_t)wasm_i8x16_bitmask((v128_t)bytes);
#elif defined(__SSE2__)
  return (uint32_t)_mm_movemask_epi8((__m128i)bytes);
#else
  uint32_t bits = 0;
  for (int i = 0; i < 16; i++) bits |= (uint32_t)(bytes[i] >> 7) << i;
  return bits;
#endif
}
