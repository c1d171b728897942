/* Strings are read two vectors at a time, so that most end in the first chunk and the branch is predicted. */
#include <stddef.h>
#include <stdint.h>
#include <wasm_simd128.h>

#define SIMD __attribute__((target("simd128")))

enum { CHUNK_BYTES = 32, PAGE_BYTES = 65536 };

/* Memory may end where a page does. */
static inline int fits_in_page(const void *chunk) { return (uintptr_t)chunk % PAGE_BYTES <= PAGE_BYTES - CHUNK_BYTES; }

/* A bit for each byte of a chunk that is zero. */
SIMD static inline uint32_t zeroes_in(v128_t low, v128_t high) {
  v128_t zero = wasm_i8x16_splat(0);
  return wasm_i8x16_bitmask(wasm_i8x16_eq(low, zero)) | (uint32_t)wasm_i8x16_bitmask(wasm_i8x16_eq(high, zero)) << 16;
}
