#include "chunks.h"

/* Zero where the strings differ or end. */
SIMD static inline v128_t common(const char *left, const char *right) {
  return wasm_v128_and(wasm_v128_load(left), wasm_i8x16_eq(wasm_v128_load(left), wasm_v128_load(right)));
}

SIMD int strcmp(const char *left, const char *right) {
  for (;;) {
    int whole = fits_in_page(left) && fits_in_page(right);
    uint32_t stops = whole ? zeroes_in(common(left, right), common(left + 16, right + 16)) : *left != *right || !*left;
    if (stops) return (unsigned char)left[__builtin_ctz(stops)] - (unsigned char)right[__builtin_ctz(stops)];
    left += whole ? CHUNK_BYTES : 1;
    right += whole ? CHUNK_BYTES : 1;
  }
}
