#include <stdint.h>
#include <wasm_simd128.h>

/* Memory may end where a page does. */
#define FITS_IN_PAGE(address) (((uintptr_t)(address) & 0xffff) <= 0x10000 - 16)

__attribute__((target("simd128"))) int strcmp(const char *left, const char *right) {
  for (;;) {
    if (FITS_IN_PAGE(left) && FITS_IN_PAGE(right)) {
      v128_t bytes = wasm_v128_load(left);
      v128_t same = wasm_v128_and(bytes, wasm_i8x16_eq(bytes, wasm_v128_load(right)));
      int skipped = __builtin_ctz(wasm_i8x16_bitmask(wasm_i8x16_eq(same, wasm_i8x16_splat(0))) | 1 << 15);
      left += skipped;
      right += skipped;
    }
    unsigned char one = *left++, other = *right++;
    if (one != other || !one) return one - other;
  }
}
