#include <stddef.h>
#include <stdint.h>
#include <wasm_simd128.h>

/* An aligned vector lies in memory if any of its bytes does. */
__attribute__((target("simd128"))) size_t strlen(const char *string) {
  for (uintptr_t at = (uintptr_t)string;; at = (at | 15) + 1) {
    v128_t bytes = wasm_v128_load((const void *)(at & ~15));
    uint32_t zeroes = wasm_i8x16_bitmask(wasm_i8x16_eq(bytes, wasm_i8x16_splat(0))) >> (at & 15);
    if (zeroes) return at + __builtin_ctz(zeroes) - (uintptr_t)string;
  }
}
