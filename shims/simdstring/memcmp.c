#include "chunks.h"

SIMD int memcmp(const void *one, const void *other, size_t bytes) {
  const unsigned char *left = one, *right = other;
  size_t at = 0;
  for (; bytes - at >= 16; at += 16) {
    unsigned different = wasm_i8x16_bitmask(wasm_i8x16_ne(wasm_v128_load(left + at), wasm_v128_load(right + at)));
    if (different) {
      at += __builtin_ctz(different);
      break;
    }
  }
  while (at < bytes && left[at] == right[at]) at++;
  return at < bytes ? left[at] - right[at] : 0;
}
