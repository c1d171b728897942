#include "chunks.h"

SIMD size_t strlen(const char *string) {
  for (const char *at = string;;) {
    if (fits_in_page(at)) {
      uint32_t zeroes = zeroes_in(wasm_v128_load(at), wasm_v128_load(at + 16));
      if (zeroes) return at - string + __builtin_ctz(zeroes);
      at += CHUNK_BYTES;
    } else if (!*at++) {
      return at - string - 1;
    }
  }
}
