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

typedef int8_t tq_i8x16 __attribute__((vector_size(16)));
typedef uint8_t tq_u8x16 __attribute__((vector_size(16)));
typedef int16_t tq_i16x8 __attribute__((vector_size(16)));
typedef uint16_t tq_u16x8 __attribute__((vector_size(16)));
typedef int32_t tq_i32x4 __attribute__((vector_size(16)));
typedef uint32_t tq_u32x4 __attribute__((vector_size(16)));
typedef int64_t tq_i64x2 __attribute__((vector_size(16)));
typedef uint64_t tq_u64x2 __attribute__((vector_size(16)));

// Hides where a vector came from. Clang would otherwise see a mask as a choice, or a constant as
// an invitation to rewrite, and pick instructions that engines take three times as long over.
static inline tq_u8x16 tq_opaque(tq_u8x16 bytes) {
#if defined(__wasm_simd128__)
  __asm__("" : "+r"(bytes));
#endif
  return bytes;
}

// Byte i of the result is bytes[from[i]], for indices below 16.
static inline tq_u8x16 tq_pick_bytes(tq_u8x16 bytes, tq_u8x16 from) {
#if defined(__wasm_simd128__)
  return (tq_u8x16)wasm_i8x16_swizzle((v128_t)bytes, (v128_t)from);
#else
  tq_u8x16 picked;
  for (int i = 0; i < 16; i++) picked[i] = bytes[from[i]];
  return picked;
#endif
}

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

// Subtracts from each byte, but stops at 0.
static inline tq_u8x16 tq_subtract_or_0(tq_u8x16 bytes, uint8_t amount) {
#if defined(__wasm_simd128__)
  return (tq_u8x16)wasm_u8x16_sub_sat((v128_t)bytes, wasm_u8x16_splat(amount));
#else
  return (bytes - amount) & (tq_u8x16)(bytes > amount);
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

// Bit i is the top bit of lane i.
static inline uint32_t tq_top_bits4(tq_i32x4 lanes) {
#if defined(__wasm_simd128__)
  return (uint32_t)wasm_i32x4_bitmask(lanes);
#else
  uint32_t bits = 0;
  for (int i = 0; i < 4; i++) bits |= (uint32_t)(lanes[i] < 0) << i;
  return bits;
#endif
}
