/* libc's malloc and the collector, which both grow memory. */
#include "../../gc/programs/cases.h"

#ifdef __wasm__
enum { PIECE_BYTES = 1000, PIECES = 100000 };

static unsigned char *pieces[PIECES];
static void *tokens[PIECES];

static size_t pages(void) { return __builtin_wasm_memory_size(0); }

SCENARIO(malloc_beside_the_heap) {
  int growths = 0, intact = 0;
  for (int i = 0; i < PIECES; i++) {
    size_t before = pages();
    pieces[i] = memset(launder(malloc(PIECE_BYTES)), i % 100, PIECE_BYTES);
    /* Enough that the collector takes more memory in between. */
    tokens[i] = i % 1000 ? token(i) : memset(GC_malloc_atomic(MIB), 0xdd, MIB);
    growths += pages() != before;
  }
  collect();
  churn(4 * MIB);
  for (int i = 0; i < PIECES; i++) {
    bool is_whole = i % 1000 ? is_token(tokens[i], i) : all_bytes(tokens[i], 0xdd, MIB);
    intact += is_whole && all_bytes(pieces[i], i % 100, PIECE_BYTES) && !GC_is_heap_ptr(pieces[i]);
  }
  CHECK(intact == PIECES);
  /* A page at a time, it would be 1,500. */
  CHECK(growths < 50);
}

SCENARIO(malloc_to_the_limit) {
  while (launder(malloc(PIECE_BYTES))) continue;
  printf("%lu\n", (unsigned long)pages());
}
#endif
